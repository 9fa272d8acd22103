package org.proximityforest.data.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How an input is read. Rules propose it, options override them, and parsers follow it. A model
 * keeps that of its training data, as the first proposal for other files. The maps go by sensor,
 * which is "" unless each has files of its own.
 *
 * @param files which files of a folder are read, and what the parts of their names mean
 * @param splitsAtBlankLines null unless an option said
 * @param maxGap the longest pause within a recording, or 0 for any
 * @param part the sheet, {@link #EVERY_SHEET} if the sheets are read as files, or ""
 * @param axes those of the array of values, or none
 * @param lastTarget whether a window's target is that of its last step
 * @param remarks the usual matters that a user has been told of
 */
public record ReadPlan(
    @Nullable FilePattern files,
    Syntax syntax,
    @Nullable Boolean splitsAtBlankLines,
    double maxGap,
    String part,
    List<ArrayAxis> axes,
    Map<String, ColumnPlan> tables,
    Map<String, ColumnPlan> arrays,
    Map<String, Integer> sampleRates,
    List<String> ignoredLabels,
    boolean lastTarget,
    Set<String> remarks) {
  /** No sheet can have this name. */
  public static final String EVERY_SHEET = "*";

  public static final ReadPlan NONE =
      new ReadPlan(
          null,
          Syntax.NONE,
          null,
          0,
          "",
          List.of(),
          Map.of(),
          Map.of(),
          Map.of(),
          List.of(),
          false,
          Set.of());

  /** Returns the names of the sensors that had files of their own. */
  public Set<String> sensors() {
    Set<String> sensors = new TreeSet<>(tables.keySet());
    sensors.addAll(arrays.keySet());
    sensors.addAll(sampleRates.keySet());
    sensors.remove("");
    return sensors;
  }

  /** Returns the oldest version of model file whose readers follow all of it. */
  public int oldestVersion() {
    boolean hasRowsOfChannels =
        tables.values().stream()
            .anyMatch(
                table -> table.layout() == TableLayout.WIDE && table.channel() != ColumnPlan.NONE);
    return hasRowsOfChannels
            || part.equals(EVERY_SHEET)
            || syntax.dayFirst() != null
            || !ignoredLabels.isEmpty()
        ? 4
        : 3;
  }
}
