package org.proximityforest.data.internal.listings;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.proximityforest.data.internal.Quotes;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** A file that gives each series a label or a group: one a line, or beside the series' ids. */
final class Listing {
  /** Fewer lines than this leave a value alone by chance. */
  private static final int TELLING_LINES = 6;

  private static final int MOST_NAMED = 3;

  private final Source source;
  private final ColumnNames kind;
  private final List<String> values = new ArrayList<>();

  /** Empty if the values go by position. */
  private final Map<String, Integer> positionById = new LinkedHashMap<>();

  /** Empty unless the table names files beside its ids. */
  private final Map<String, Integer> positionByFile = new HashMap<>();

  private final Map<Integer, String> fileByNumber = new HashMap<>();
  private final BitSet used = new BitSet();

  /** Whether the first row may be a header that has no telling name. */
  private boolean firstMayBeHeader;

  private boolean idsCountRows = true;
  private boolean goesByTime;
  private int series;

  /** Takes the columns that are named as the data's several ids are, if any. */
  Listing(List<Row> rows, ColumnNames kind, List<Integer> idColumns, FileIds files, Source source) {
    this.source = source;
    this.kind = kind;
    if (rows.stream().anyMatch(row -> row.width() > 1)) {
      readById(rows, idColumns, files);
    } else {
      for (Row row : rows.subList(startsWithHeader(rows) ? 1 : 0, rows.size())) {
        values.add(row.cell(0));
      }
    }
  }

  /** A wrong guess does no harm in silence, since the count then does not fit. */
  private boolean startsWithHeader(List<Row> rows) {
    String first = rows.get(0).cell(0);
    Map<String, Integer> counts = new HashMap<>();
    boolean numbers = true;
    for (Row row : rows.subList(1, rows.size())) {
      counts.merge(row.cell(0), 1, Integer::sum);
      numbers &= Numbers.isNumber(row.parse(0, Numbers.PLAIN));
    }
    boolean standsAlone = rows.size() > TELLING_LINES && !counts.containsValue(1);
    boolean isWord = rows.get(0).parse(0, Numbers.PLAIN) == Numbers.TEXT;
    return !counts.isEmpty()
        && !counts.containsKey(first)
        && (kind.includes(first) || first.startsWith("#") || (isWord && (numbers || standsAlone)));
  }

  private void readById(List<Row> rows, List<Integer> idColumns, FileIds files) {
    Row top = rows.get(0);
    int width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    int value = Ids.named(top, noun()::equalsIgnoreCase, -1);
    value = value >= 0 ? value : Ids.named(top, kind::includes, -1);
    int file = Ids.named(top, ColumnNames.FILE::includes, value);
    int id =
        idColumns.isEmpty() ? Ids.named(top, ColumnNames.ID::includes, value) : idColumns.get(0);
    id = id >= 0 ? id : file;
    id = id >= 0 ? id : Ids.named(top, ColumnNames::identifiesRows, value);
    id = id >= 0 || width <= 2 || value < 0 ? id : files.column(rows, width);
    boolean hasHeader = value >= 0 || id >= 0 || top.isEmpty(0);
    if (width > 2 && (value < 0 || id < 0)) {
      throw source.fault(
          top.line,
          "of its "
              + width
              + " columns, name one 'id' and one '"
              + noun()
              + "', or keep only those two");
    }
    id = id >= 0 ? id : value == 0 ? 1 : 0;
    value = value >= 0 ? value : 1 - id;
    firstMayBeHeader = !hasHeader;
    goesByTime = hasHeader && ColumnNames.TIME.includes(top.cell(id));
    for (Row row : rows.subList(hasHeader ? 1 : 0, rows.size())) {
      String key = idColumns.isEmpty() ? files.key(row.cell(id)) : Ids.key(row.joined(idColumns));
      Integer earlier = positionById.putIfAbsent(key, values.size());
      if (file >= 0 && file != id) {
        positionByFile.put(files.key(row.cell(file)), earlier == null ? values.size() : earlier);
      }
      if (earlier == null) {
        idsCountRows &=
            key.equals(Integer.toString(values.size() + (positionById.containsKey("0") ? 0 : 1)));
        values.add(row.cell(value));
      } else if (!values.get(earlier).equals(row.cell(value))) {
        throw source.fault(
            row.line, "the id " + quote(row.cell(id)) + " already has another " + noun());
      }
    }
  }

  String noun() {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the value of the next series or recording, or "" if there is none for it. */
  String valueOf(RawSeries next) {
    int position = series++;
    if (!positionById.isEmpty() && !next.fullId().isEmpty()) {
      position = find(next);
    } else if (!positionById.isEmpty() && (!idsCountRows || namesAnotherRow(next, position))) {
      throw source.fault(
          "it goes by ids, but the series have none; name their column with `idColumn`, or list one "
              + noun()
              + " a line");
    }
    if (position < 0 || position >= values.size()) {
      return "";
    }
    used.set(position);
    return values.get(position);
  }

  private boolean namesAnotherRow(RawSeries next, int position) {
    return next.ignoredCells.stream()
        .anyMatch(cell -> positionById.getOrDefault(Ids.key(cell), position) != position);
  }

  /** Returns whether more series have come than there are lines for. */
  boolean isExhausted() {
    return !goesById() && series > values.size();
  }

  /**
   * Tries the whole id, then less and less of the file's path, and last the number that ends it.
   */
  private int find(RawSeries next) {
    List<String> fileKeys = Ids.ofFile(next.file);
    String number = Ids.number(next);
    int byFile = first(fileKeys, positionByFile);
    if (byFile >= 0 && next.id.isEmpty()) {
      return byFile;
    }
    int byId = first(List.of(next.id), positionById);
    byFile = first(fileKeys, positionById);
    if (!next.id.isEmpty()
        && byId >= 0
        && byFile >= 0
        && !values.get(byId).equals(values.get(byFile))) {
      throw source.fault(
          "its ids fit both the name of "
              + next.file
              + " and the id "
              + quote(next.id)
              + " inside it; if it means the files, leave that column out with `ignoreColumns`");
    }
    for (String id : Ids.of(next)) {
      Integer position = positionById.get(Ids.key(id));
      if (position != null) {
        String other =
            id.equals(number) && !id.equals(next.fileId) && !id.equals(next.id)
                ? fileByNumber.put(position, next.file)
                : null;
        if (other != null && !other.equals(next.file)) {
          throw source.fault(
              "the id "
                  + quote(id)
                  + " fits both "
                  + other
                  + " and "
                  + next.file
                  + "; list the files by their names");
        }
        return position;
      }
    }
    return -1;
  }

  private static int first(List<String> ids, Map<String, Integer> positions) {
    return ids.stream()
        .map(id -> positions.getOrDefault(Ids.key(id), -1))
        .filter(position -> position >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** Returns its values in order if they could be those of time steps, and otherwise none. */
  List<String> asSteps() {
    return !goesById() || idsCountRows || goesByTime ? values : List.of();
  }

  boolean goesById() {
    return !positionById.isEmpty();
  }

  /** Reports what no series took. By position that means that all may have shifted. */
  void finish() {
    if (!goesById() && series != values.size()) {
      throw source.fault(
          "it has "
              + values.size()
              + " "
              + noun()
              + "s, but there are "
              + series
              + " series; give each series one line, and call a header '"
              + noun()
              + "'");
    }
    List<String> spare = new ArrayList<>();
    positionById.forEach(
        (id, position) -> {
          if (!used.get(position)
              && !(position == 0 && firstMayBeHeader && !id.matches(".*\\d.*"))) {
            spare.add(id);
          }
        });
    if (!spare.isEmpty()) {
      source.notice(
          "no series has the id of "
              + spare.size()
              + " of its "
              + noun()
              + "s: "
              + Quotes.listFirst(spare, MOST_NAMED, Quotes::quote));
    }
  }
}
