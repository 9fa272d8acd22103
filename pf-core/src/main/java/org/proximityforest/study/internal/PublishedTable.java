package org.proximityforest.study.internal;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.internal.formats.SideTables;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/**
 * Reads accuracies from a table with a header and the datasets' names in its first column. The
 * other columns are classifiers or, as in tsml-eval's files, the resamples of one.
 */
public final class PublishedTable {
  private static final Pattern MARKED = Pattern.compile("(?i)(.+?)[ ,_(-]+published\\)?");

  private final Path file;
  private final Planning source;
  private final Row header;
  private final List<Row> rows;

  private PublishedTable(Path file) throws IOException {
    this.file = file;
    source = SideTables.sourceOf(file, null, null);
    List<Row> all = SideTables.read(file, source);
    if (all.size() < 2 || all.get(0).width() < 2) {
      throw source.fault("it needs a header such as dataset,hc2 and then a row for each dataset");
    }
    header = all.get(0);
    rows = all.subList(1, all.size());
  }

  /** Returns the named columns or, if there are no names, all. */
  public static List<Column> read(Path file, List<String> names) throws IOException {
    try {
      return new PublishedTable(file).columns(names);
    } catch (ReadFault e) {
      throw new DataException(String.valueOf(e.getMessage()), e);
    }
  }

  private List<Column> columns(List<String> names) {
    List<String> available = IntStream.range(1, header.width()).mapToObj(header::cell).toList();
    if (names.isEmpty() && areResamples(available)) {
      String name =
          FileNames.of(file).replaceFirst("(?i)(_(accuracy|acc|testfolds))?(\\.\\w+)+$", "");
      return List.of(
          Column.publishedResamples(
              name + " (published)",
              "the resamples in " + FileNames.of(file),
              IntStream.rangeClosed(1, available.size()).mapToObj(this::column).toList()));
    }
    List<Column> columns = new ArrayList<>();
    for (String name : names.isEmpty() ? available : names.stream().distinct().toList()) {
      if (!available.contains(name)) {
        throw new DataException(
            file + " has no column '" + name + "', only " + String.join(", ", available));
      }
      if (available.indexOf(name) != available.lastIndexOf(name)) {
        throw source.fault(header.line, "two columns are called '" + name + "'");
      }
      columns.add(
          Column.published(
              displayName(name, available),
              "column " + name + " of " + FileNames.of(file),
              column(available.indexOf(name) + 1)));
    }
    return columns;
  }

  /** A table may as well hold its owner's results, so only what it calls published is called so. */
  private String displayName(String column, List<String> all) {
    Matcher marked = MARKED.matcher(column);
    if (marked.matches()) {
      return marked.group(1) + " (published)";
    }
    String table = FileNames.of(file).replaceFirst("(\\.\\w+)+$", "");
    boolean allPublished =
        table.toLowerCase(Locale.ROOT).matches("(.*[^a-z])?published.*")
            && all.stream().noneMatch(MARKED.asMatchPredicate());
    return column + " (" + (allPublished ? "published" : table) + ")";
  }

  private static boolean areResamples(List<String> names) {
    return IntStream.range(0, names.size())
        .allMatch(id -> names.get(id).equals(Integer.toString(id)));
  }

  private Map<String, Double> column(int index) {
    Map<String, Double> accuracies = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (Row row : rows) {
      String dataset = row.cell(0);
      if (!seen.add(dataset) && !dataset.isEmpty()) {
        throw source.fault(row.line, dataset + " is listed twice");
      }
      if (row.size() < header.width() || row.width() > header.size()) {
        throw source.fault(
            row.line, "the row has " + row.size() + " cells, but the header has " + header.width());
      }
      // No accuracy has thousands, so a comma is a decimal mark.
      double accuracy =
          row.parse(index, row.cell(index).contains(",") ? Numbers.COMMA : Numbers.PLAIN);
      if (accuracy >= 0 && accuracy <= 1) {
        accuracies.put(dataset, accuracy);
      } else if (!Double.isNaN(accuracy) && !row.cell(index).equals("-")) {
        throw source.fault(
            row.line,
            quote(row.cell(index))
                + " is not an accuracy from 0 to 1; mend it, or pick others with `columns`");
      }
    }
    return accuracies;
  }
}
