package org.proximityforest.distances.internal.batches;

/**
 * What the proof of a screen needs to know of the series that it measures.
 *
 * @param length the most steps
 * @param magnitude the largest absolute value
 * @param meanMagnitude the largest mean of absolute values that a series has in a channel
 * @param hasTinyValues whether some value is so near 0, without being 0, that a power of a
 *     difference may underflow
 */
public record Extent(int length, double magnitude, double meanMagnitude, boolean hasTinyValues) {
  public static final Extent NONE = new Extent(0, 0, 0, false);

  private static final double TINY = 0x1p-600;

  public static Extent of(double[]... channels) {
    double largest = 0;
    double largestMean = 0;
    boolean hasTinyValues = false;
    for (double[] channel : channels) {
      double sum = 0;
      for (double value : channel) {
        double size = Math.abs(value);
        largest = size > largest ? size : largest;
        hasTinyValues |= size < TINY && size != 0;
        sum += size;
      }
      largestMean = Math.max(largestMean, sum / channel.length);
    }
    return new Extent(channels[0].length, largest, largestMean, hasTinyValues);
  }

  /** Returns an extent that covers both, which is this one if it will do. */
  public Extent with(Extent other) {
    if (other.length <= length
        && other.magnitude <= magnitude
        && other.meanMagnitude <= meanMagnitude
        && (hasTinyValues || !other.hasTinyValues)) {
      return this;
    }
    return new Extent(
        Math.max(length, other.length),
        Math.max(magnitude, other.magnitude),
        Math.max(meanMagnitude, other.meanMagnitude),
        hasTinyValues || other.hasTinyValues);
  }
}
