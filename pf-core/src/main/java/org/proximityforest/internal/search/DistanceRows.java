package org.proximityforest.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.distances.Distance;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.preprocessing.Underflow;
import org.proximityforest.model.Preprocessing;

/** The rows of a matrix of distances, in which those of several channels are added up. */
public final class DistanceRows {
  private DistanceRows() {}

  /** Fills in a series' missing values, and puts its channels in the order of any names. */
  public static Signal prepare(
      Series series, int index, List<String> channelNames, Distance distance) {
    Shape shape = new Shape(series.channels(), series.length(), series.length());
    return new Preparer(
            Preprocessing.defaults(),
            DataForm.of(shape, channelNames),
            distance.parameters().getOrDefault("gamma", 2.0))
        .prepare(series, index);
  }

  public static void refuseUnderflow(List<Signal> rows, List<Signal> columns, Distance distance) {
    Underflow.check(
        Stream.concat(rows.stream(), columns.stream()).toArray(Signal[]::new),
        distance.parameters().getOrDefault("gamma", distance.name().equals("twe") ? 2.0 : 1.0));
  }

  public static double[] of(Distance distance, Signal row, List<Signal> columns) {
    double[][] xs = new double[columns.size()][];
    double[][] ys = new double[columns.size()][];
    double[] distances = new double[columns.size()];
    double[] sums = new double[columns.size()];
    for (int channel = 0; channel < row.channels(); channel++) {
      for (int i = 0; i < ys.length; i++) {
        xs[i] = row.channel(channel);
        ys[i] = columns.get(i).channel(channel);
      }
      try {
        distance.between(xs, ys, distances);
      } catch (IllegalArgumentException overflow) {
        throw new DataException(String.valueOf(overflow.getMessage()), overflow);
      }
      Arrays.setAll(sums, i -> sums[i] + distances[i]);
    }
    return sums;
  }
}
