package org.proximityforest.study.internal.paper;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proximityforest.data.DataException;
import org.proximityforest.study.internal.Column;

/** The accuracies that the paper's authors published. The file names its sources. */
public final class PaperTable {
  private static final List<String> FORESTS = List.of("pf", "pf+");

  /** The classifiers of the paper's table of six datasets. */
  static final List<String> RIVALS =
      List.of("HIVE-COTE 2", "TS-CHIEF", "MultiRocket", "InceptionTime");

  static final int RIVALS_DATASETS = 6;

  private static final List<NamedCsvRecord> ROWS = read();

  private PaperTable() {}

  private static List<NamedCsvRecord> read() {
    try (CsvReader<NamedCsvRecord> csv =
        CsvReader.builder()
            .commentStrategy(CommentStrategy.SKIP)
            .ofNamedCsvRecord(
                requireNonNull(PaperTable.class.getResourceAsStream("accuracies.csv")))) {
      return csv.stream().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the names of the paper's datasets. */
  public static List<String> datasets() {
    return ROWS.stream().map(row -> row.getField(0)).toList();
  }

  /** Returns the named columns or, if there are no names, those of the two forests. */
  public static List<Column> columns(List<String> names) {
    return (names.isEmpty() ? FORESTS : names).stream().distinct().map(PaperTable::column).toList();
  }

  static Column column(String name) {
    List<String> known = Stream.concat(FORESTS.stream(), RIVALS.stream()).toList();
    if (!known.contains(name)) {
      throw new DataException(
          "the paper's table has no column '" + name + "', only " + String.join(", ", known));
    }
    return Column.published(
        name + " (published)",
        FORESTS.contains(name)
            ? "MonashTS/ProximityForest2.0 on GitHub"
            : "the table of six datasets in arXiv 2301.10350",
        ROWS.stream()
            .filter(row -> !row.getField(name).isEmpty())
            .collect(
                Collectors.toMap(
                    row -> row.getField(0), row -> Double.valueOf(row.getField(name)))));
  }
}
