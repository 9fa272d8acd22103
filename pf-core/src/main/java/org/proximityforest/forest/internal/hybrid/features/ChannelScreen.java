package org.proximityforest.forest.internal.hybrid.features;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proximityforest.internal.concurrent.Workers;

/**
 * Finds the few of many channels that plainly differ between the classes. A tile reads only a few
 * channels, so those drawn at random would mostly miss them.
 *
 * <p>A channel is summed up by its means over stretches of time, its energy in bands of frequency,
 * and its extremes. Each summary's ranks get an analysis of variance. The threshold allows for the
 * number of tests, so that chance seldom picks a channel: that would flatter the held-out scores.
 */
public final class ChannelScreen {
  private static final int STRETCHES = 16;
  private static final int BANDS = 48;
  private static final int EXTREMES = 4;

  /** About how often a dataset without any useful channel may have one picked. */
  private static final double FALSE_ALARMS = 0.05;

  private ChannelScreen() {}

  /** Returns the channels to prefer, or none if they are not a minority that stands out. */
  public static int[] preferred(
      InputScale scale, FeatureInput[] inputs, int[] classOf, Workers workers) {
    int channels = scale.channels();
    if (channels <= Taps.MAX_CHANNELS) {
      return new int[0];
    }
    double tests = (double) channels * (STRETCHES + BANDS + EXTREMES);
    // The normal distribution's tail beyond z is about exp(−z²/2) / 10 where these thresholds lie.
    double threshold = Math.sqrt(2 * StrictMath.log(tests / FALSE_ALARMS / 10));
    double[] evidence = new double[channels];
    workers.forEach(channels, c -> evidence[c] = evidence(inputs, c, classOf, workers));
    int[] useful = IntStream.range(0, channels).filter(c -> evidence[c] > threshold).toArray();
    return 2 * useful.length <= channels ? useful : new int[0];
  }

  /** Returns the largest z-score of a channel's summaries. */
  private static double evidence(
      FeatureInput[] inputs, int channel, int[] classOf, Workers workers) {
    float[][] summaries = new float[STRETCHES + BANDS + EXTREMES][inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      workers.checkCancelled();
      float[] values = inputs[i].get(Representation.VALUES, channel);
      addUp(values, 0, STRETCHES, summaries, i);
      addUp(inputs[i].get(Representation.SPECTRUM, channel), STRETCHES, BANDS, summaries, i);
      describe(values, summaries, i);
    }
    double largest = 0;
    for (float[] summary : summaries) {
      largest = Math.max(largest, zScore(ranks(summary), classOf));
    }
    return largest;
  }

  private static void addUp(float[] values, int first, int parts, float[][] summaries, int series) {
    for (int t = 0; t < values.length; t++) {
      summaries[first + t * parts / values.length][series] += values[t];
    }
  }

  private static void describe(float[] values, float[][] summaries, int series) {
    float least = values[0];
    float greatest = values[0];
    float sum = values[0];
    float travel = 0;
    for (int t = 1; t < values.length; t++) {
      least = Math.min(least, values[t]);
      greatest = Math.max(greatest, values[t]);
      sum += values[t];
      travel += Math.abs(values[t] - values[t - 1]);
    }
    int first = STRETCHES + BANDS;
    summaries[first][series] = least;
    summaries[first + 1][series] = greatest;
    summaries[first + 2][series] = sum;
    summaries[first + 3][series] = travel;
  }

  /** Returns ranks around 0. Equal values share their mean rank. */
  private static double[] ranks(float[] values) {
    long[] order = new long[values.length];
    for (int i = 0; i < order.length; i++) {
      int bits = Float.floatToRawIntBits(values[i] + 0f);
      order[i] = (long) (bits ^ (bits >> 31 >>> 1)) << Integer.SIZE | i;
    }
    Arrays.sort(order);
    double[] ranks = new double[values.length];
    for (int first = 0, end = 0; first < order.length; first = end) {
      while (end < order.length && order[end] >> Integer.SIZE == order[first] >> Integer.SIZE) {
        end++;
      }
      for (int i = first; i < end; i++) {
        ranks[(int) order[i]] = (first + end - order.length) / 2.0;
      }
    }
    return ranks;
  }

  /** Takes series in the order of their classes. F becomes z by Paulson's approximation. */
  private static double zScore(double[] ranks, int[] classOf) {
    double total = 0;
    double between = 0;
    int classes = 0;
    for (int first = 0, end = 0; first < ranks.length; first = end, classes++) {
      double sum = 0;
      for (; end < ranks.length && classOf[end] == classOf[first]; end++) {
        sum += ranks[end];
        total += ranks[end] * ranks[end];
      }
      between += sum * sum / (end - first);
    }
    if (total == 0 || classes == 1 || classes == ranks.length) {
      return 0;
    }
    double within = Math.max(total - between, Math.ulp(total));
    double root = StrictMath.cbrt(between / (classes - 1) / (within / (ranks.length - classes)));
    double a = 2.0 / (9 * (classes - 1));
    double b = 2.0 / (9 * (ranks.length - classes));
    return ((1 - b) * root - (1 - a)) / Math.sqrt(a + b * root * root);
  }
}
