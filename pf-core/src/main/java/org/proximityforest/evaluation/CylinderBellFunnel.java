package org.proximityforest.evaluation;

import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.random.RandomStream;

/**
 * An endless sequence of series from Saito's Cylinder-Bell-Funnel problem (1994).
 *
 * <p>At length 128 the value at step t = 1…128 is (6 + η) · s(t) + ε(t), where η and each ε(t) are
 * standard normal. Outside [a, b], s is 0. Inside, it is 1 for a {@code cylinder}, (t − a)/(b − a)
 * for a {@code bell} and (b − t)/(b − a) for a {@code funnel}. The integers a and b − a are uniform
 * in 16…32 and 32…96. Other lengths sample the same shapes more or less finely.
 *
 * <p>The classes take turns. A series depends on the length, the seed and its index alone, and is
 * the same on every JDK. Instances are immutable.
 *
 * @since 1.0
 */
public final class CylinderBellFunnel {
  private static final List<String> LABELS = List.of("cylinder", "bell", "funnel");
  private static final double SPAN = 128;

  private final int length;
  private final long seed;

  private CylinderBellFunnel(int length, long seed) {
    this.length = length;
    this.seed = seed;
  }

  /**
   * {@return the sequence that a seed decides}
   *
   * @param length the number of time steps
   * @param seed any number; the same one gives the same draws
   * @throws IllegalArgumentException if the length is below 1
   */
  public static CylinderBellFunnel of(int length, long seed) {
    if (length < 1) {
      throw new IllegalArgumentException("length must be at least 1, but is " + length);
    }
    return new CylinderBellFunnel(length, seed);
  }

  /**
   * {@return the first series of the sequence, with their labels}
   *
   * @param count the number of series
   * @throws IllegalArgumentException if the count is below 1
   */
  public Dataset dataset(int count) {
    return Dataset.of(
        IntStream.range(0, count).mapToObj(this::series).toList(),
        IntStream.range(0, count).mapToObj(this::label).toList());
  }

  /**
   * {@return the label of the series at an index, counted from 0}
   *
   * @param index the series' position, counted from 0
   */
  public String label(long index) {
    return LABELS.get(Math.floorMod(index, LABELS.size()));
  }

  /**
   * {@return the series at an index, counted from 0}
   *
   * @param index the series' position, counted from 0
   */
  public Series series(long index) {
    RandomStream random = RandomStream.of(seed, index);
    int start = 16 + random.nextInt(17);
    int duration = 32 + random.nextInt(65);
    double height = 6 + random.nextGaussian();
    double[] values = new double[length];
    String label = label(index);
    for (int step = 0; step < length; step++) {
      double progress = ((step + 1) * SPAN / length - start) / duration;
      values[step] = random.nextGaussian();
      if (progress >= 0 && progress <= 1) {
        values[step] += height * shape(label, progress);
      }
    }
    return Series.of(values);
  }

  private static double shape(String label, double progress) {
    return switch (label) {
      case "bell" -> progress;
      case "funnel" -> 1 - progress;
      default -> 1;
    };
  }
}
