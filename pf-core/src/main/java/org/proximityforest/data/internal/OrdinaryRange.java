package org.proximityforest.data.internal;

import it.unimi.dsi.fastutil.doubles.DoubleOpenHashSet;
import it.unimi.dsi.fastutil.doubles.DoubleSet;
import java.util.Arrays;
import java.util.List;
import org.proximityforest.distances.internal.jobs.JobControl;

/**
 * Where a channel's values lie, but for wild ones such as the fill values of some formats.
 *
 * <p>The range starts with the densest half of the distinct values, and takes in all that come
 * within {@link #GAP} of its widths. So a long tail is ordinary, and only values beyond a wide gap
 * are wild. Even those are ordinary if they are varied and in many series, as a class at a level of
 * its own would be.
 */
public record OrdinaryRange(double least, double greatest) {
  private static final double GAP = 20;
  private static final int SAMPLED_VALUES = 256;
  private static final int MOST_FILL_VALUES = 4;
  private static final double MOST_WILD_SERIES = 0.1;

  /** Takes one channel of each series. Missing values are passed over. */
  public static OrdinaryRange of(List<double[]> series) {
    OrdinaryRange core = core(series);
    OrdinaryRange all = core.widenedTo(series, Double.POSITIVE_INFINITY);
    OrdinaryRange range = core;
    while (range.isWild(all.least) || range.isWild(all.greatest)) {
      OrdinaryRange wider = range.widenedTo(series, GAP * range.width());
      if (wider.least == range.least && wider.greatest == range.greatest) {
        return range.leavesOutFew(series) ? range : all;
      }
      range = wider;
    }
    return all;
  }

  /** Returns the shortest range that holds over half of the distinct values of a sample. */
  private static OrdinaryRange core(List<double[]> series) {
    long count = 0;
    for (double[] values : series) {
      count += values.length;
    }
    double[] distinct = sample(series, count / SAMPLED_VALUES + 1);
    if (distinct.length < SAMPLED_VALUES / 8) {
      // Values that are nearly all alike may hide the others from a sample.
      distinct = sample(series, 1);
    }
    int span = distinct.length / 2;
    int best = 0;
    for (int first = 1; first + span < distinct.length; first++) {
      best =
          distinct[first + span] - distinct[first] < distinct[best + span] - distinct[best]
              ? first
              : best;
    }
    return distinct.length == 0
        ? new OrdinaryRange(0, 0)
        : new OrdinaryRange(distinct[best], distinct[best + span]);
  }

  /** Returns the first distinct values of those that are about a stride apart, in rising order. */
  private static double[] sample(List<double[]> series, long stride) {
    DoubleSet distinct = new DoubleOpenHashSet();
    long next = 0;
    long taken = 0;
    for (double[] values : series) {
      // An uneven stride cannot fall in step with the series' length.
      for (;
          next < values.length && distinct.size() < 2 * SAMPLED_VALUES;
          next += stride + (stride > 1 ? taken++ % 3 : 0)) {
        if (!Double.isNaN(values[(int) next])) {
          distinct.add(values[(int) next] + 0.0);
        }
      }
      next = Math.max(0, next - values.length);
    }
    double[] sorted = distinct.toDoubleArray();
    Arrays.sort(sorted);
    return sorted;
  }

  private OrdinaryRange widenedTo(List<double[]> series, double reach) {
    double floor = least - reach;
    double ceiling = greatest + reach;
    double low = least;
    double high = greatest;
    for (double[] values : series) {
      JobControl.OF_CALLER.checkCancelled();
      for (double value : values) {
        if (value < low && value >= floor) {
          low = value;
        } else if (value > high && value <= ceiling) {
          high = value;
        }
      }
    }
    return new OrdinaryRange(low, high);
  }

  private boolean leavesOutFew(List<double[]> series) {
    DoubleSet wildValues = new DoubleOpenHashSet();
    int wildSeries = 0;
    for (double[] values : series) {
      boolean found = false;
      for (double value : values) {
        if (isWild(value)) {
          found = true;
          if (wildValues.size() <= MOST_FILL_VALUES) {
            wildValues.add(value);
          }
        }
      }
      wildSeries += found ? 1 : 0;
    }
    return wildValues.size() <= MOST_FILL_VALUES || wildSeries <= MOST_WILD_SERIES * series.size();
  }

  public double width() {
    return greatest - least;
  }

  /** Returns whether a value lies outside it by more than its width. */
  public boolean isBeyond(double value) {
    return value < least - width() || value > greatest + width();
  }

  /** A constant channel has no scale by which a value could be wild. */
  public boolean isWild(double value) {
    double reach = GAP * width();
    return reach > 0 && (value < least - reach || value > greatest + reach);
  }
}
