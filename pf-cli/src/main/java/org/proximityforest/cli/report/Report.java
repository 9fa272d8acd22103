package org.proximityforest.cli.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.proximityforest.cli.report.Figures.Section;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.Summary;

/** The report on a study, in the terminal and as files. */
public final class Report {
  private static final int WIDEST_HEADER = 90;

  private final Findings findings;

  /** Computes the statistics. */
  public Report(Summary summary) {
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
      if (sheet.rows().isEmpty()) {
        continue;
      }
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

  /** Returns the tables and the verdict for a program to read. */
  public Json json() {
    return ReportJson.of(findings);
  }

  /** Writes the table of accuracies, the figures and the page. */
  public void save(Path folder) throws IOException {
    List<Section> sections = Figures.of(findings);
    ReportFiles.saveFigures(
        folder, sections.stream().flatMap(section -> section.figures().stream()).toList());
    ReportFiles.writeCsv(
        folder.resolve(ResultsFolder.ACCURACIES), AccuracyTable.rows(findings.summary()));
    ReportFiles.write(folder.resolve(ResultsFolder.PAGE), Page.html(findings, sections));
  }
}
