package org.proximityforest.data.internal;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.FilePattern;
import org.proximityforest.data.internal.plan.PlanText;
import org.proximityforest.data.internal.plan.ReadPlan;
import org.proximityforest.data.internal.plan.Syntax;

/** What has been decided about an input so far. All the files of a folder share one. */
public final class PlanDraft {
  private static final int MOST_REMARKS = 64;

  // By sensor, as the first of its files had them.
  public final Map<String, ColumnPlan> tables = new HashMap<>();
  public final Map<String, ColumnPlan> arrays = new HashMap<>();
  public final Map<String, Integer> sampleRates = new HashMap<>();

  public @Nullable FilePattern files;

  /** The sensors that have files, which an option may name in place of a column. */
  public final Set<String> sensors = new HashSet<>();

  /** How many steps were left out of joined recordings so far. */
  public long unjoinedSteps;

  public String preamble = "";
  public List<ArrayAxis> axes = List.of();

  /** Whether intervals or other sensors are to be matched with its time steps. */
  public boolean needsTimes;

  /** Whether its labels show that it holds recordings. */
  public boolean holdsRecordings;

  /** The day from which dates count, which leaves a double enough digits for parts of a second. */
  public double firstDay = Double.NaN;

  /** Whether any part is laid out otherwise than in the archives, which need no plan. */
  public boolean isSpecial;

  private final Set<ReadOption> honoured = EnumSet.noneOf(ReadOption.class);
  private final Set<String> remarks = new HashSet<>();

  public void honour(ReadOption... options) {
    Collections.addAll(honoured, options);
  }

  void remark(String matter) {
    if (remarks.size() < MOST_REMARKS) {
      remarks.add(matter);
    }
  }

  /** Refuses an option that nothing has honoured. */
  public void checkOptions(Source source) {
    for (ReadOption option : ReadOption.values()) {
      if (option.isGiven(source.options) && !honoured.contains(option)) {
        throw source.fault(
            option
                + " does not apply to this input ("
                + source.description().get("format")
                + "); it needs "
                + option.needs());
      }
    }
  }

  /** Returns the plan as text, which is empty if there is nothing to remember. */
  public String text(ReadSettings options) {
    if (!isSpecial && files == null && options.skippedLines == 0 && options.part == null) {
      return "";
    }
    Syntax syntax =
        new Syntax(
            options.skippedLines,
            preamble,
            options.header,
            options.delimiter,
            options.decimalMark,
            options.encoding == null ? "" : options.encoding.name());
    return PlanText.write(
        new ReadPlan(
            files,
            syntax,
            options.splitsAtBlankLines,
            options.maxGap,
            Objects.requireNonNullElse(options.part, ""),
            axes,
            tables,
            arrays,
            sampleRates,
            remarks));
  }
}
