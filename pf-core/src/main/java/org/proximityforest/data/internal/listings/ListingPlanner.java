package org.proximityforest.data.internal.listings;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.recordings.StepSplitter;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Times;

/** Gives series their labels or groups from a table, in whichever way that table lists them. */
public final class ListingPlanner {
  /** Without windows, labels are those of steps only if they last so many on average. */
  private static final int SHORTEST_RUN = 3;

  private final List<Row> rows;
  private final ColumnNames kind;
  private final Source file;
  private final Planning data;
  private final @Nullable IntervalColumns intervals;

  /**
   * Call it before the data is opened, since intervals change how that is read.
   *
   * @param kind {@code LABEL} or {@code GROUP}
   */
  public ListingPlanner(List<Row> rows, ColumnNames kind, Source file, Planning data) {
    if (rows.isEmpty()) {
      throw file.fault("it is empty");
    }
    this.rows = rows;
    this.kind = kind;
    this.file = file;
    this.data = data;
    intervals =
        kind == ColumnNames.LABEL
            ? IntervalColumns.find(rows, data.options.cutsWindows(), file)
            : null;
    if (intervals != null) {
      data.draft.settleIntervals();
      data.draft.settleDateOrder(Times.startWithDay(rows, intervals.start()));
    }
  }

  public SeriesParser around(SeriesParser parser) throws IOException {
    boolean givesLabels = kind == ColumnNames.LABEL;
    if (givesLabels && parser.hasLabels()) {
      data.leaveOut("the labels in " + data.description().getOrDefault("label", "the data"));
      data.forget(Source.GUESS);
    }
    SeriesPlan plan = data.seriesPlan();
    List<Integer> idColumns = Ids.sameColumns(rows.get(0), data.draft.tables().values());
    if (intervals != null) {
      Times times = new Times(Numbers.PLAIN, plan, data.draft.dayZero, file);
      return new IntervalParser(
          new StepSplitter(parser, data),
          plan,
          data,
          new Intervals(rows, intervals, idColumns, times, file),
          new IntervalUnits(rows.get(0), intervals, timeName(), file));
    }
    Listing listing = new Listing(rows, kind, idColumns, new FileIds(data.draft.paths()), file);
    List<String> values = listing.asSteps();
    StepCount counted =
        new StepCount(parser, givesLabels && mayBeOfSteps(values) ? values.size() : 0);
    return counted.isOneForEachStep()
        ? new StepListParser(new StepSplitter(counted, data), plan, data, values)
        : new ListedParser(counted, plan, data, listing, givesLabels);
  }

  private String timeName() {
    return data.draft.tables().values().stream()
        .filter(table -> table.time() >= 0)
        .map(table -> table.name(table.time()))
        .findFirst()
        .orElse("");
  }

  private boolean mayBeOfSteps(List<String> values) {
    long runs =
        IntStream.range(0, values.size())
            .filter(i -> i == 0 || !values.get(i).equals(values.get(i - 1)))
            .count();
    return data.options.cutsWindows() || SHORTEST_RUN * runs <= values.size();
  }
}
