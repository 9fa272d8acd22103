package org.proximityforest.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Doubles;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.proximityforest.data.DataException;

/** Reads accuracies from a CSV table with a header, the datasets' names being its first column. */
public final class PublishedTable {
  private static final Set<String> ABSENT = Set.of("", "-", "?", "na", "n/a", "nan");

  private PublishedTable() {}

  /** Returns the named columns or, if there are no names, all. */
  public static List<Column> read(Path file, List<String> names) throws IOException {
    List<CsvRecord> rows = rows(file);
    List<String> header = rows.get(0).getFields().stream().map(String::strip).toList();
    List<String> available = header.subList(1, header.size());
    List<Column> columns = new ArrayList<>();
    for (String name : names.isEmpty() ? available : names.stream().distinct().toList()) {
      if (!available.contains(name)) {
        throw new DataException(
            file + " has no column '" + name + "', only " + String.join(", ", available));
      }
      if (available.indexOf(name) != available.lastIndexOf(name)) {
        throw fault(file, rows.get(0), "two columns are called '" + name + "'");
      }
      var accuracies = column(file, rows.subList(1, rows.size()), available.indexOf(name) + 1);
      columns.add(
          Column.published(
              name + " (published)", "column " + name + " of " + FileNames.of(file), accuracies));
    }
    return columns;
  }

  private static List<CsvRecord> rows(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new DataException(file + " is a folder; give a CSV table of accuracies");
    }
    String text = new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "");
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(text)) {
      List<CsvRecord> rows = reader.stream().toList();
      if (rows.size() < 2 || rows.get(0).getFieldCount() < 2) {
        throw new DataException(
            file + " needs a header such as dataset,hc2 and then a row for each dataset");
      }
      return rows;
    } catch (CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new DataException(file + " is not a CSV table: " + cause.getMessage(), e);
    }
  }

  private static Map<String, Double> column(Path file, List<CsvRecord> rows, int index) {
    Map<String, Double> accuracies = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (CsvRecord row : rows) {
      String dataset = row.getField(0).strip();
      String cell = row.getField(index).strip();
      if (!seen.add(dataset) && !dataset.isEmpty()) {
        throw fault(file, row, dataset + " is listed twice");
      }
      if (!ABSENT.contains(cell.toLowerCase(Locale.ROOT))) {
        Double accuracy = Doubles.tryParse(cell);
        if (accuracy == null || !(accuracy >= 0 && accuracy <= 1)) {
          throw fault(
              file,
              row,
              "'"
                  + cell
                  + "' is not an accuracy from 0 to 1; mend it, or pick others with `columns`");
        }
        accuracies.put(dataset, accuracy);
      }
    }
    return accuracies;
  }

  private static DataException fault(Path file, CsvRecord row, String cause) {
    return new DataException(file + ", line " + row.getStartingLineNumber() + ": " + cause);
  }
}
