package org.proximityforest.data.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.reading.Planning;

/** Finds the columns that tell the series of a long table apart. */
final class SeriesIds {
  private SeriesIds() {}

  /** Returns the columns whose names could make them the series' id. */
  static List<Integer> candidates(Columns columns) {
    List<Integer> ids = columns.named(ColumnNames.ID);
    if (ids.isEmpty() && columns.hasHeader()) {
      for (int column : columns.free()) {
        String name = columns.name(column);
        if (ColumnNames.identifiesRows(name) && !ColumnNames.isKnown(name)) {
          ids.add(column);
        }
      }
    }
    // Beside a column that repeats, one that does not numbers the rows.
    List<Integer> repeating = new ArrayList<>(ids);
    repeating.removeIf(column -> columns.profile(column).isUnique());
    return repeating.isEmpty() ? ids : repeating;
  }

  /** Without any, the whole file is one recording. */
  static List<Integer> find(Columns columns) {
    Planning planning = columns.planning;
    List<Integer> stated = columns.stated(Role.ID);
    if (!stated.isEmpty() || columns.followsEarlier()) {
      return stated;
    }
    List<Integer> ids = candidates(columns);
    // In a recording, an id that never repeats numbers the rows.
    if (planning.cutsRecordings() || planning.depth > 0) {
      ids.removeIf(column -> columns.sample.size() > 1 && columns.profile(column).isUnique());
    }
    List<Integer> people = columns.named(ColumnNames.GROUP);
    if (ids.isEmpty()) {
      ids = people;
    } else if (ids.size() == 1
        && people.size() == 1
        && !people.equals(ids)
        && countsAnewForEach(columns, ids.get(0), people.get(0))) {
      return List.of(people.get(0), ids.get(0));
    }
    if (ids.size() > 1) {
      throw planning.fault(
          "its rows look like time steps, but it is not clear which column tells the series apart; name it with `idColumn`, or several as in `idColumn="
              + ids.stream().map(columns::name).collect(Collectors.joining(","))
              + "`, or pass `layout=wide` if each row is a series");
    }
    return ids;
  }

  /**
   * Returns whether people share ids, or may do so beyond the first rows, which are all of one
   * person.
   */
  private static boolean countsAnewForEach(Columns columns, int id, int person) {
    if (!Runs.inRuns(columns, person)) {
      return false;
    }
    long pairs = columns.distinct(List.of(person, id));
    return pairs > columns.profile(id).distinct()
        || (!columns.table.fitsInSample()
            && columns.profile(person).distinct() == 1
            && columns.planning.options.labelsFile == null);
  }
}
