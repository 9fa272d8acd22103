package org.proximityforest.distances;

import org.proximityforest.distances.internal.kernels.VectorSupport;

/**
 * Tells whether distances run on the processor's vector units. Results are the same either way.
 *
 * <p>The vector path needs {@code --add-modules jdk.incubator.vector} on the {@code java} command
 * line. Without it the library falls back to scalar code, and logs one warning through {@link
 * System.Logger}. The environment variable {@code PF_VECTOR}, or the system property {@code
 * pf.vector}, can be {@code off}, or {@code always} to use vectors even for jobs too short to gain.
 *
 * @since 1.0
 */
public final class Vectorization {
  private Vectorization() {}

  /** {@return whether the vector path can be used} */
  public static boolean isAvailable() {
    return VectorSupport.bits() > 0;
  }

  /**
   * {@return the path in words, such as {@code vector (512-bit)}, or why it is scalar} It also
   * tells of any kernels that Java has not compiled in time. Those are tried again as work goes on.
   */
  public static String describe() {
    return VectorSupport.describe();
  }
}
