package org.proximityforest.forest.internal.explanation;

import java.util.Arrays;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.preprocessing.Transforms;
import org.proximityforest.internal.random.RandomStream;

/**
 * Copies of a series in which some stretches are replaced by those of another, the donor.
 *
 * <p>The blends are the runs of a two-level fractional factorial design, whose factors are the
 * stretches: each is replaced in half of the blends, and independently of any two others. A stretch
 * fades into its neighbours, since a seam would itself look like a feature.
 */
final class Blends {
  private static final int MOST_STRETCHES = 32;
  private static final int MOST_FACTORS = 256;

  /** Beyond so many, channels are dealt into groups that are replaced together. */
  private static final int MOST_GROUPS = 64;

  private final Signal series;
  private final double[][] donor;
  private final int groups;
  private final int stretches;
  private final int[] channelOrder;

  /** Which of the design's columns each stretch of each group follows. */
  private final int[] columns;

  /** The steps from the middle of a stretch to that of the next. */
  private final double spacing;

  /** How far before the first step the first stretch has its middle, in stretches. */
  private final double offset;

  Blends(Signal series, Signal donor, RandomStream random) {
    this.series = series;
    this.donor = new double[series.channels()][];
    Arrays.setAll(this.donor, c -> Transforms.resample(donor.channel(c), series.length()));
    groups = groups(series);
    stretches = stretches(series);
    channelOrder = random.permutation(series.channels());
    columns = random.permutation(count(series) / 2);
    boolean stepByStep = stretches > series.length();
    spacing = stepByStep ? 1 : (series.length() - 1.0) / (stretches - 2);
    offset = stepByStep ? 0 : random.nextDouble();
  }

  private static int groups(Signal series) {
    return Math.min(series.channels(), MOST_GROUPS);
  }

  private static int stretches(Signal series) {
    return Math.min(series.length() + 1, Math.min(MOST_STRETCHES, MOST_FACTORS / groups(series)));
  }

  /** Returns how many blends a series takes: twice its factors, rounded up to a power of 2. */
  static int count(Signal series) {
    return 4 * Integer.highestOneBit(groups(series) * stretches(series) - 1);
  }

  Signal get(int blend) {
    double[][] channels = new double[series.channels()][];
    for (int c = 0; c < channels.length; c++) {
      double[] replaced = new double[stretches];
      for (int stretch = 0; stretch < stretches; stretch++) {
        replaced[stretch] = isReplaced(blend, c, stretch) ? 1 : 0;
      }
      channels[c] = series.channel(c).clone();
      for (int step = 0; step < series.length(); step++) {
        channels[c][step] += interpolate(replaced, step) * (donor[c][step] - channels[c][step]);
      }
    }
    return new Signal(channels);
  }

  /** Adds for each step how much higher the outcomes are where it is kept than where replaced. */
  void addEffects(double[] outcomes, double[][] effects) {
    for (int c = 0; c < effects.length; c++) {
      double[] ofStretch = new double[stretches];
      for (int stretch = 0; stretch < stretches; stretch++) {
        double kept = 0;
        double replaced = 0;
        for (int blend = 0; blend < outcomes.length; blend++) {
          if (isReplaced(blend, c, stretch)) {
            replaced += outcomes[blend];
          } else {
            kept += outcomes[blend];
          }
        }
        ofStretch[stretch] = kept - replaced;
      }
      for (int step = 0; step < series.length(); step++) {
        effects[c][step] += interpolate(ofStretch, step);
      }
    }
  }

  /** Reads an odd column of a Hadamard matrix, in which each blend has its opposite. */
  private boolean isReplaced(int blend, int channel, int stretch) {
    int column = 2 * columns[channelOrder[channel] % groups * stretches + stretch] + 1;
    return Integer.bitCount(blend & column) % 2 == 1;
  }

  private double interpolate(double[] ofStretch, int step) {
    double position = step / spacing + offset;
    int before = Math.min((int) position, stretches - 2);
    return ofStretch[before] + (position - before) * (ofStretch[before + 1] - ofStretch[before]);
  }
}
