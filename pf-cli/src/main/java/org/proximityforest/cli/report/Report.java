package org.proximityforest.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.proximityforest.cli.report.Figures.Figure;
import org.proximityforest.cli.report.Figures.Section;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.DataException;
import org.proximityforest.internal.io.AtomicFiles;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.FileNames;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.Summary;

/** The report on a study, in the terminal and as files. */
public final class Report {
  private static final int WIDEST_HEADER = 90;
  private static final String SVG_START =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Replaced or removed by the next pf report -->\n";

  private final Findings findings;

  /** Computes the statistics. */
  public Report(Summary summary) {
    if (summary.columns().size() < 2) {
      throw new DataException("a report needs two or more classifiers, or a table given by --with");
    }
    findings = Findings.of(summary);
  }

  /** Prints the tables and the verdict. */
  public void print(PrintWriter out) {
    // Names too wide for a terminal give way to numbers, which the table of classifiers explains.
    boolean wide =
        findings.summary().columns().stream().mapToInt(c -> c.name().length() + 2).sum()
            > WIDEST_HEADER;
    IntFunction<String> brief = c -> wide ? "[" + (c + 1) + "]" : findings.name(c);
    IntFunction<String> full = c -> (wide ? brief.apply(c) + " " : "") + findings.name(c);
    out.println("Accuracy: " + findings.scope());
    out.println();
    for (Sheet sheet :
        List.of(
            Sheet.ofDatasets(findings, brief),
            Sheet.ofClassifiers(findings, full),
            Sheet.ofPairs(findings, brief))) {
      TextTable table = TextTable.withHeader(sheet.header());
      for (Sheet.Row row : sheet.rows()) {
        List<String> cells = new ArrayList<>(List.of(row.name()));
        row.cells().forEach(cell -> cells.add(cell.text()));
        table.row(cells);
      }
      table.print(out);
      out.println();
    }
    out.println(Formats.printable(findings.verdict()));
  }

  /** Writes the table of accuracies, the figures and the page. */
  public void save(Path folder) throws IOException {
    Path figures = folder.resolve(ResultsFolder.FIGURES);
    if (!Files.isDirectory(figures)) {
      Files.createDirectories(figures);
    }
    write(folder.resolve(ResultsFolder.ACCURACIES), accuracies());
    List<Section> sections = Figures.of(findings);
    removeEarlierFigures(figures);
    for (Section section : sections) {
      for (Figure figure : section.figures()) {
        write(figures.resolve(figure.file()), SVG_START + figure.markup() + "\n");
      }
    }
    write(folder.resolve(ResultsFolder.PAGE), Page.html(findings, sections));
  }

  /** A figure of an earlier report would pass for one of this. Other files stay. */
  private static void removeEarlierFigures(Path figures) throws IOException {
    for (Path file : FileNames.visibleEntries(figures)) {
      if (file.toString().endsWith(".svg")
          && Files.isRegularFile(file)
          && new String(Files.readAllBytes(file), UTF_8).startsWith(SVG_START)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private String accuracies() throws IOException {
    List<Column> columns =
        findings.summary().columns().stream().filter(Column::isMeasured).toList();
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      List<String> header = new ArrayList<>(List.of("dataset"));
      columns.forEach(column -> header.add(Formats.spreadsheetText(column.name())));
      csv.writeRecord(header);
      for (String dataset : findings.summary().datasets()) {
        List<String> row = new ArrayList<>(List.of(Formats.spreadsheetText(dataset)));
        columns.forEach(column -> row.add(Double.toString(column.accuracy(dataset))));
        csv.writeRecord(row);
      }
    }
    return text.toString();
  }

  private static void write(Path file, String text) throws IOException {
    AtomicFiles.write(file, out -> out.write(text.getBytes(UTF_8)));
  }
}
