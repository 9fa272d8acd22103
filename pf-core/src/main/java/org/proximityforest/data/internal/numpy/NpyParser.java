package org.proximityforest.data.internal.numpy;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.RawSeries;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.TableLayout;

/**
 * Reads an array of series × steps, or of series × channels × steps, unless the layout says
 * otherwise.
 */
public final class NpyParser implements SeriesParser {
  /**
   * Fewer steps than this, in more channels than that, suggest that the two are the other way
   * round.
   */
  private static final int FEW_STEPS = 16;

  private final NpyArray array;
  private final Source source;
  private final List<String> labels;
  private final List<String> groups;
  private final Axis series;
  private final Axis channels;
  private final Axis steps;

  /** The whole array, or null if each series lies in one piece and so can be streamed. */
  private final @Nullable ByteBuffer whole;

  private long next;

  /** A dimension, and how many items apart its neighbours lie. */
  private record Axis(long size, long stride) {
    static final Axis ABSENT = new Axis(1, 0);
  }

  /** Takes a label and a group for each series, or empty lists. */
  public NpyParser(NpyArray array, List<String> labels, List<String> groups, Source source)
      throws IOException {
    this.array = array;
    this.source = source;
    this.labels = labels;
    this.groups = groups;
    Axis[] axes = roles(axes());
    series = axes[0];
    channels = axes[1];
    steps = axes[2];
    Limits.checkSeries(
        source, 0, Ints.saturatedCast(channels.size), Ints.saturatedCast(steps.size));
    for (List<String> listed : List.of(labels, groups)) {
      if (!listed.isEmpty() && listed.size() != series.size) {
        throw source.fault(
            "it has " + series.size + " series, but " + listed.size() + " labels or groups");
      }
    }
    long each = channels.size * steps.size;
    whole =
        series.size == 1 || series.stride == each
            ? null
            : array.items(LongMath.saturatedMultiply(series.size, each));
    source.describe("format", "NumPy, shape " + Arrays.toString(array.shape));
  }

  private Axis[] axes() {
    long[] shape = array.shape;
    if (array.isText() || shape.length < 1 || shape.length > 3 || Longs.contains(shape, 0)) {
      throw source.fault(
          "series need an array of numbers with 1 to 3 dimensions, but this one has the shape "
              + Arrays.toString(shape)
              + (array.isText() ? " and holds text" : ""));
    }
    Axis[] axes = new Axis[shape.length];
    long stride = 1;
    for (int i = 0; i < axes.length; i++) {
      int axis = array.fortranOrder ? i : axes.length - 1 - i;
      axes[axis] = new Axis(shape[axis], stride);
      stride = LongMath.saturatedMultiply(stride, shape[axis]);
    }
    return axes;
  }

  /** Returns the axes of the series, the channels and the steps. */
  private Axis[] roles(Axis[] axes) {
    TableLayout layout = source.options.layout();
    if (axes.length == 1) {
      return new Axis[] {Axis.ABSENT, Axis.ABSENT, axes[0]};
    }
    Axis last = axes[axes.length - 1];
    Axis before = axes[axes.length - 2];
    boolean oneRecording =
        axes.length == 2 && (source.depth > 0 || source.options.cutsWindows()) && labels.isEmpty();
    ExpectedShape expected = source.options.expectedShape();
    boolean fits =
        expected != null
            && expected.maxLength() == last.size
            && expected.channels() == (axes.length == 3 ? before.size : 1);
    if (layout == null
        && !fits
        && (oneRecording
            ? before.size > 1
            : axes.length == 3 && last.size <= FEW_STEPS && before.size > last.size)) {
      throw source.fault(
          "in the shape "
              + Arrays.toString(array.shape)
              + ", the last number may count channels; if so, pass `layout=long`, and if it counts time steps, `layout=wide`");
    }
    if (axes.length == 3) {
      if (layout == TableLayout.COLUMNS) {
        throw source.fault("`layout=columns` needs an array of two dimensions");
      }
      return layout == TableLayout.LONG ? new Axis[] {axes[0], last, before} : axes;
    }
    if (layout == TableLayout.LONG) {
      return new Axis[] {Axis.ABSENT, last, before};
    }
    return layout == TableLayout.COLUMNS
        ? new Axis[] {last, Axis.ABSENT, before}
        : new Axis[] {before, Axis.ABSENT, last};
  }

  @Override
  public boolean hasLabels() {
    return !labels.isEmpty();
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    if (next == series.size) {
      array.requireEnd();
      return null;
    }
    ByteBuffer items = whole == null ? array.items(channels.size * steps.size) : whole;
    long first = whole == null ? 0 : next * series.stride;
    double[][] values = new double[(int) channels.size][(int) steps.size];
    for (int c = 0; c < values.length; c++) {
      for (int t = 0; t < steps.size; t++) {
        values[c][t] = array.number(items, (int) (first + c * channels.stride + t * steps.stride));
        if (Double.isInfinite(values[c][t])) {
          throw source.fault(
              "series "
                  + next
                  + " (counting from 0) has an infinite value; correct it, or write NaN for a missing value");
        }
      }
    }
    RawSeries read = new RawSeries(0, values, hasLabels() ? labels.get((int) next) : "");
    read.group = groups.isEmpty() ? "" : groups.get((int) next);
    next++;
    return read;
  }
}
