package org.proximityforest.data.internal.reading;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.FilePattern;
import org.proximityforest.data.internal.plan.LabelKind;
import org.proximityforest.data.internal.plan.PlanText;
import org.proximityforest.data.internal.plan.ReadPlan;
import org.proximityforest.data.internal.plan.Syntax;

/**
 * What planners have decided about an input so far. All the files of a folder share one, and the
 * first to settle a matter settles it for the rest.
 */
public final class PlanDraft {
  /** Planners hand it to the parsers of times, whose state it is. */
  public final DayZero dayZero = new DayZero();

  private final Set<ReadOption> honoured = EnumSet.noneOf(ReadOption.class);

  // By sensor, which is "" unless each has files of its own.
  private final Map<String, ColumnPlan> tables = new HashMap<>();
  private final Map<String, ColumnPlan> arrays = new HashMap<>();
  private final Map<String, Integer> sampleRates = new HashMap<>();

  private @Nullable FilePattern files;
  private Set<String> sensors = Set.of();
  private String preamble = "";
  private List<ArrayAxis> axes = List.of();
  private List<String> paths = List.of();
  private String labelAdvice = "";
  private @Nullable Boolean dayFirst;
  private boolean hasIntervals;
  private boolean hasDeclaredTargets;
  private boolean hasSheetsAsFiles;
  private boolean isLikeArchives = true;

  public void honour(ReadOption... options) {
    Collections.addAll(honoured, options);
  }

  /** Takes whether it is laid out as the UCR and UEA archives' files are, which need no plan. */
  public void settleTable(String sensor, ColumnPlan plan, boolean asInArchives) {
    tables.putIfAbsent(sensor, plan);
    isLikeArchives &= asInArchives;
  }

  public Map<String, ColumnPlan> tables() {
    return Collections.unmodifiableMap(tables);
  }

  public void settleArrays(String sensor, ColumnPlan plan) {
    arrays.putIfAbsent(sensor, plan);
  }

  public @Nullable ColumnPlan arrays(String sensor) {
    return arrays.get(sensor);
  }

  public void settleAxes(List<ArrayAxis> found) {
    axes = axes.isEmpty() ? found : axes;
    isLikeArchives = false;
  }

  public List<ArrayAxis> axes() {
    return axes;
  }

  /** Returns the rate that stands. */
  public int settleSampleRate(String sensor, int rate) {
    isLikeArchives = false;
    return sampleRates.computeIfAbsent(sensor, key -> rate);
  }

  public void settlePreamble(String outline) {
    preamble = preamble.isEmpty() ? outline : preamble;
  }

  public void settleFiles(FilePattern pattern, Set<String> theirSensors) {
    files = pattern;
    sensors = Set.copyOf(theirSensors);
  }

  /** Returns whether a name is that of a sensor's files, which an option may give for a column. */
  public boolean isSensor(String name) {
    return sensors.contains(name);
  }

  /** Takes those of a folder's data files. */
  public void settlePaths(List<String> found) {
    paths = List.copyOf(found);
  }

  public List<String> paths() {
    return paths;
  }

  /** Takes what to add to the refusal of data without labels. */
  public void settleLabelAdvice(String advice) {
    labelAdvice = advice;
  }

  public String labelAdvice() {
    return labelAdvice;
  }

  /** Takes what some dates show of their order, or null if they leave it open. */
  public void settleDateOrder(@Nullable Boolean startsWithDay) {
    dayFirst = dayFirst == null ? startsWithDay : dayFirst;
  }

  /** An option comes first, then what the dates show, and then what a model remembers. */
  @Nullable Boolean dayFirst(ReadSettings options) {
    return options.dayFirst != null
        ? options.dayFirst
        : dayFirst != null ? dayFirst : options.remembered.syntax().dayFirst();
  }

  /** Hears that a file calls its labels the targets of a regression. */
  public void settleDeclaredTargets() {
    hasDeclaredTargets = true;
  }

  boolean hasDeclaredTargets() {
    return hasDeclaredTargets;
  }

  public void settleSheetsAsFiles() {
    hasSheetsAsFiles = true;
  }

  /** Hears that the labels are those of intervals. */
  public void settleIntervals() {
    hasIntervals = true;
  }

  boolean holdsRecordings() {
    return hasIntervals;
  }

  public boolean needsTimes() {
    return hasIntervals || (files != null && files.has(FilePattern.Field.SENSOR));
  }

  /** Refuses an option that nothing has honoured. */
  public void checkOptions(Planning planning) {
    for (ReadOption option : ReadOption.values()) {
      if (option.isGiven(planning.options) && !honoured.contains(option)) {
        throw planning.fault(
            option
                + " does not apply to this input ("
                + planning.description().get("format")
                + "); it needs "
                + option.needs());
      }
    }
  }

  String text(ReadSettings options, LabelKind labels, Set<String> remarks) {
    // Unlike classes, numbers do not show in another file which column they are in.
    if (isLikeArchives
        && (labels == LabelKind.CLASS || (labels == LabelKind.MEAN && tables.isEmpty()))
        && files == null
        && options.skippedLines == 0
        && options.part == null
        && options.ignoredLabels.isEmpty()) {
      return "";
    }
    Syntax syntax =
        new Syntax(
            options.skippedLines,
            preamble,
            options.header,
            options.delimiter,
            options.decimalMark,
            options.encoding == null ? "" : options.encoding.name(),
            dayFirst(options));
    return PlanText.write(
        new ReadPlan(
            files,
            syntax,
            options.splitsAtBlankLines,
            options.maxGap,
            Objects.requireNonNullElse(options.part, hasSheetsAsFiles ? ReadPlan.EVERY_SHEET : ""),
            axes,
            tables,
            arrays,
            sampleRates,
            options.ignoredLabels,
            labels == LabelKind.LAST,
            remarks));
  }
}
