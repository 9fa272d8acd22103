package org.proximityforest.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.Summary;

/** A report's {@code accuracy.csv}, which also tells the next report what this one covered. */
public final class AccuracyTable {
  private AccuracyTable() {}

  static List<List<String>> rows(Summary summary) {
    List<Column> columns = summary.columns().stream().filter(Column::isMeasured).toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("dataset", columns, Column::name));
    for (String dataset : summary.datasets()) {
      rows.add(row(dataset, columns, column -> Double.toString(column.accuracy(dataset))));
    }
    return rows;
  }

  private static List<String> row(
      String first, List<Column> columns, Function<Column, String> cell) {
    return Stream.concat(Stream.of(first), columns.stream().map(cell)).toList();
  }

  /**
   * Returns a warning if the report in a folder has datasets or classifiers that the next will
   * lack.
   */
  public static Optional<String> lossOnReplacing(Path output, Summary next, Path results)
      throws IOException {
    List<List<String>> earlier = read(output.resolve(ResultsFolder.ACCURACIES));
    List<List<String>> later = rows(next);
    if (earlier.size() < 2
        || (later.get(0).containsAll(earlier.get(0))
            && firstCells(later).containsAll(firstCells(earlier)))) {
      return Optional.empty();
    }
    List<String> classifiers = earlier.get(0).subList(1, earlier.get(0).size());
    return Optional.of(
        "this report replaces one of %s on %s. No result is lost; to get that report back, run: pf report %s `classifiers=%s`%s"
            .formatted(
                Formats.count(classifiers.size(), "classifier", "classifiers"),
                Formats.count(earlier.size() - 1, "dataset", "datasets"),
                results,
                String.join(",", classifiers),
                output.equals(results) ? "" : " -o " + output));
  }

  private static List<String> firstCells(List<List<String>> rows) {
    return Lists.transform(rows, row -> row.get(0));
  }

  private static List<List<String>> read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return List.of();
    }
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder().ofCsvRecord(new String(Files.readAllBytes(file), UTF_8))) {
      return csv.stream()
          .map(row -> Lists.transform(row.getFields(), AccuracyTable::unguarded))
          .toList();
    } catch (CsvParseException notOurs) {
      return List.of();
    }
  }

  private static String unguarded(String cell) {
    return cell.startsWith("'") && Formats.spreadsheetText(cell.substring(1)).equals(cell)
        ? cell.substring(1)
        : cell;
  }
}
