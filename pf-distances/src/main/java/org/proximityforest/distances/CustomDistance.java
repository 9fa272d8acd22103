package org.proximityforest.distances;

/**
 * A distance of your own for a forest's pool. List the class in {@code
 * META-INF/services/org.proximityforest.distances.CustomDistance}, and name it among the forest's
 * measures. A model stores only the name, so the class must also be there when it is loaded.
 *
 * <p>It is called from many threads at once, and must always give the same result for the same
 * arguments.
 *
 * @since 1.0
 */
public interface CustomDistance {
  /**
   * {@return a name of lower-case letters, digits and hyphens that no built-in measure has} It must
   * not start with {@code pf-}, which is kept for the measures of later releases.
   */
  String name();

  /**
   * {@return the distance between one channel of each of two series: finite, and 0 or more}
   *
   * @param x a series
   * @param y the other series
   * @param draw a number from [0, 1), drawn once for each split, from which to derive any parameter
   */
  double between(double[] x, double[] y, double draw);
}
