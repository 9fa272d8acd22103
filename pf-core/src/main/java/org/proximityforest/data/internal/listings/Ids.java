package org.proximityforest.data.internal.listings;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.text.Row;

/** How the ids in a table of labels or groups are matched with series. */
final class Ids {
  private Ids() {}

  /** Makes one id of 7, 007 and 7.0, and of a path with either kind of slash. */
  static String key(String id) {
    String plain = id.replace('\\', '/').replaceFirst("^\\./", "");
    // As ids, 1.1 and 1.10 differ.
    if (plain.matches("\\d+\\.0*+[1-9]\\d*")) {
      return plain;
    }
    return Labels.canonical(plain.matches("\\d+") ? plain.replaceFirst("^0+(?=\\d)", "") : plain);
  }

  /** Returns the names of a file: its path and its name, with and without the ending. */
  static List<String> ofFile(String path) {
    String name = path.substring(folder(path).length());
    return path.isEmpty() ? List.of() : List.of(path, folder(path) + stem(path), name, stem(path));
  }

  /** Returns the number that ends the name of a series' file, or "". */
  static String number(RawSeries series) {
    String stem = stem(series.file);
    return stem.substring(CharMatcher.inRange('0', '9').trimTrailingFrom(stem).length());
  }

  /** Returns all that may name a series, from the most exact to its folders. */
  static List<String> of(RawSeries series) {
    List<String> ids =
        new ArrayList<>(List.of(series.fullId(), series.recordingId(), series.id, series.fileId));
    ids.addAll(ofFile(series.file));
    ids.add(number(series));
    ids.add(CharMatcher.is('/').trimTrailingFrom(folder(series.file)));
    ids.addAll(Lists.reverse(Splitter.on('/').splitToList(folder(series.file))));
    ids.removeIf(String::isEmpty);
    return ids;
  }

  private static String folder(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static String stem(String path) {
    return path.substring(folder(path).length()).replaceFirst("(\\.[A-Za-z]\\w*)?(\\.gz)?$", "");
  }

  /**
   * Returns the first column whose name passes a test, other than one that is taken, or {@code
   * NONE}.
   */
  static int named(Row header, Predicate<String> test, int taken) {
    for (int column = 0; column < header.width(); column++) {
      if (column != taken && test.test(header.cell(column))) {
        return column;
      }
    }
    return NONE;
  }

  /**
   * Returns the columns of a header that are named as the data's several id columns are, or none.
   */
  static List<Integer> sameColumns(Row header, Collection<ColumnPlan> data) {
    for (ColumnPlan plan : data) {
      List<Integer> columns =
          plan.ids().stream()
              .map(id -> named(header, plan.name(id)::equalsIgnoreCase, NONE))
              .toList();
      if (columns.size() > 1 && !plan.names().isEmpty() && !columns.contains(NONE)) {
        return columns;
      }
    }
    return List.of();
  }
}
