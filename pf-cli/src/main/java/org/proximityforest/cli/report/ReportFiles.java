package org.proximityforest.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.internal.io.AtomicFiles;
import org.proximityforest.study.internal.FileNames;
import org.proximityforest.study.internal.ResultsFolder;

/** Writes the files of a report, each whole or not at all. */
final class ReportFiles {
  private static final String SVG_START =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Replaced or removed by the next pf report -->\n";

  private ReportFiles() {}

  static void saveFigures(Path report, List<Figures.Figure> figures) throws IOException {
    Path folder = report.resolve(ResultsFolder.FIGURES);
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    removeEarlierFigures(folder);
    for (Figures.Figure figure : figures) {
      write(folder.resolve(figure.file()), SVG_START + figure.markup() + "\n");
    }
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

  static void writeCsv(Path file, List<List<String>> rows) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      rows.forEach(row -> csv.writeRecord(Lists.transform(row, Formats::spreadsheetText)));
    }
    write(file, text.toString());
  }

  static void write(Path file, String text) throws IOException {
    AtomicFiles.write(file, out -> out.write(text.getBytes(UTF_8)));
  }
}
