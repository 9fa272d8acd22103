package org.proximityforest.data.internal.listings;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.recordings.StepSplitter;
import org.proximityforest.data.internal.text.Row;

/** Gives series their labels or groups from a table, in whichever way that table lists them. */
public final class Listings {
  /** Without windows, labels are those of steps only if they last so many on average. */
  private static final int SHORTEST_RUN = 3;

  private final List<Row> rows;
  private final ColumnNames kind;
  private final Source file;
  private final Source data;
  private final @Nullable IntervalColumns intervals;

  /**
   * Call it before the data is opened, since intervals change how that is read.
   *
   * @param kind {@code LABEL} or {@code GROUP}
   */
  public Listings(List<Row> rows, ColumnNames kind, Source file, Source data) {
    if (rows.isEmpty()) {
      throw file.fault("it is empty");
    }
    this.rows = rows;
    this.kind = kind;
    this.file = file;
    this.data = data;
    intervals = kind == ColumnNames.LABEL ? IntervalColumns.find(rows, file, data) : null;
    data.draft.needsTimes |= intervals != null;
    data.draft.holdsRecordings |= intervals != null;
  }

  public SeriesParser around(SeriesParser parser) throws IOException {
    boolean givesLabels = kind == ColumnNames.LABEL;
    if (givesLabels && parser.hasLabels()) {
      data.leaveOut("the labels in " + data.description().getOrDefault("label", "the data"));
      data.forget(Source.GUESS);
    }
    if (intervals != null) {
      return new IntervalParser(
          new StepSplitter(parser, data), data, new Intervals(rows, intervals, file, data));
    }
    Listing listing = new Listing(rows, kind, file, data);
    List<String> values = listing.asSteps();
    StepCount counted =
        new StepCount(parser, givesLabels && mayBeOfSteps(values) ? values.size() : 0);
    return counted.isOneForEachStep()
        ? new StepListParser(new StepSplitter(counted, data), data, values)
        : new ListedParser(counted, data, listing, givesLabels);
  }

  private boolean mayBeOfSteps(List<String> values) {
    long runs =
        IntStream.range(0, values.size())
            .filter(i -> i == 0 || !values.get(i).equals(values.get(i - 1)))
            .count();
    return data.options.cutsWindows() || SHORTEST_RUN * runs <= values.size();
  }
}
