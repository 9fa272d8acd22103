package org.proximityforest.data.internal.arrays;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.ReadSettings;

/** Proposes what each dimension of an array counts. */
final class AxisRules {
  private static final int MOST_CHANNELS_UNASKED = 64;
  private static final int SHORTEST_RUN = 10;

  private static final List<ArrayAxis> SERIES_IN_ROWS = List.of(ArrayAxis.SERIES, ArrayAxis.STEPS);
  private static final List<ArrayAxis> SERIES_IN_COLUMNS =
      List.of(ArrayAxis.STEPS, ArrayAxis.SERIES);
  private static final List<ArrayAxis> STEPS_IN_ROWS = List.of(ArrayAxis.STEPS, ArrayAxis.CHANNELS);
  private static final List<ArrayAxis> STEPS_IN_COLUMNS =
      List.of(ArrayAxis.CHANNELS, ArrayAxis.STEPS);

  private final long[] shape;
  private final List<String> labels;
  private final Planning planning;

  private AxisRules(long[] shape, List<String> labels, Planning planning) {
    this.shape = shape;
    this.labels = labels;
    this.planning = planning;
  }

  /** Takes any labels that go with the array. */
  static List<ArrayAxis> of(StoredArray array, List<String> labels, Planning planning) {
    long[] shape = array.shape();
    if (array.isText() || shape.length < 1 || shape.length > 3 || Longs.contains(shape, 0)) {
      throw planning.fault(
          "series need an array of numbers with 1 to 3 dimensions, but this one has the shape "
              + Arrays.toString(shape)
              + (array.isText() ? " and holds text" : ""));
    }
    List<ArrayAxis> axes = new AxisRules(shape, labels, planning).choose();
    planning.draft.settleAxes(axes);
    return axes;
  }

  private List<ArrayAxis> choose() {
    ReadSettings options = planning.options;
    if (!options.axes.isEmpty()) {
      if (options.axes.size() != shape.length) {
        throw planning.fault(
            "`axes` names "
                + options.axes.size()
                + " axes, but the array's shape is "
                + Arrays.toString(shape));
      }
      planning.draft.honour(ReadOption.AXES);
      return options.axes;
    }
    if (options.layout != null) {
      return byLayout(options.layout);
    }
    for (List<ArrayAxis> earlier : List.of(options.remembered.axes(), planning.draft.axes())) {
      if (earlier.size() == shape.length && fitsModel(earlier)) {
        return earlier;
      }
    }
    return shape.length == 1 ? List.of(ArrayAxis.STEPS) : shape.length == 2 ? ofTwo() : ofThree();
  }

  private List<ArrayAxis> byLayout(TableLayout layout) {
    planning.draft.honour(ReadOption.LAYOUT);
    if (shape.length == 3 && layout == TableLayout.COLUMNS) {
      throw planning.fault("`layout=columns` needs an array of two dimensions");
    }
    return switch (shape.length) {
      case 1 -> List.of(ArrayAxis.STEPS);
      case 2 ->
          layout == TableLayout.WIDE
              ? SERIES_IN_ROWS
              : layout == TableLayout.LONG ? STEPS_IN_ROWS : SERIES_IN_COLUMNS;
      default ->
          layout == TableLayout.LONG
              ? List.of(ArrayAxis.SERIES, ArrayAxis.STEPS, ArrayAxis.CHANNELS)
              : List.of(ArrayAxis.values());
    };
  }

  /**
   * Columns that are left out may make an array wider than the model's channels, but never
   * narrower.
   */
  private boolean fitsModel(List<ArrayAxis> axes) {
    ExpectedShape model = planning.options.expectedShape;
    int channels = axes.indexOf(ArrayAxis.CHANNELS);
    ColumnPlan table = planning.options.remembered.tables().get(planning.sensor());
    return model == null
        || channels < 0
        || !planning.sensor().isEmpty()
        || (shape[channels] >= model.channels()
            && shape[channels] <= (table == null ? model.channels() : table.width()));
  }

  private List<ArrayAxis> ofTwo() {
    ReadSettings options = planning.options;
    boolean cut = planning.cutsRecordings();
    if (options.timeColumn != null || options.channelColumn != null) {
      return STEPS_IN_ROWS;
    }
    if (labels.size() == shape[0]) {
      return cut && areSteps(shape[0], shape[1]) ? STEPS_IN_ROWS : SERIES_IN_ROWS;
    }
    if (labels.size() == shape[1] && cut && areSteps(shape[1], shape[0])) {
      return STEPS_IN_COLUMNS;
    }
    if (options.labelColumn != null && labels.isEmpty()) {
      return cut && shape[1] <= MOST_CHANNELS_UNASKED ? STEPS_IN_ROWS : SERIES_IN_ROWS;
    }
    boolean oneRecording = labels.size() == 1 || (labels.isEmpty() && (planning.depth > 0 || cut));
    if (!oneRecording
        || shape[0] == 1
        || options.interleavedChannels + options.channelBlocks > 0
        || fitsUsualOrder()) {
      return SERIES_IN_ROWS;
    }
    if (shape[1] == 1) {
      return STEPS_IN_ROWS;
    }
    throw planning.fault(
        "in the shape "
            + Arrays.toString(shape)
            + ", the last number may count channels; if so, pass `axes=steps,channels`. If it counts time steps, pass `axes=channels,steps` for one recording, or `axes=series,steps` for a series in each row");
  }

  /** Returns whether what the labels count are the steps of a recording, and not series. */
  private boolean areSteps(long labelled, long others) {
    long runs =
        IntStream.range(0, labels.size())
            .filter(i -> i == 0 || !labels.get(i).equals(labels.get(i - 1)))
            .count();
    return others < planning.options.windowSize
        || (others <= MOST_CHANNELS_UNASKED
            && labelled > others
            && SHORTEST_RUN * runs <= labelled);
  }

  private List<ArrayAxis> ofThree() {
    if (shape[1] > shape[2] && !fitsUsualOrder()) {
      throw planning.fault(
          "in the shape "
              + Arrays.toString(shape)
              + ", the last number may count channels; if so, pass `axes=series,steps,channels`. If it counts time steps, pass `axes=series,channels,steps`. Any other order can be given too");
    }
    return List.of(ArrayAxis.values());
  }

  private boolean fitsUsualOrder() {
    ExpectedShape model = planning.options.expectedShape;
    return model != null
        && model.maxLength() == shape[shape.length - 1]
        && model.channels() == (shape.length == 3 ? shape[1] : 1);
  }
}
