package org.proximityforest.internal.random;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014). It is written out because the JDK does not promise the
 * same draws from one release to the next, and they decide every model.
 */
public final class RandomStream {
  private static final long STEP = 0x9e3779b97f4a7c15L;

  private long state;

  private RandomStream(long seed) {
    state = seed;
  }

  /** Returns the stream of a seed; a path of further numbers names a stream independent of it. */
  public static RandomStream of(long seed, long... path) {
    long key = seed;
    for (long step : path) {
      key = combine(key, step);
    }
    return new RandomStream(mix(key));
  }

  /** Returns a hash of two numbers in which their order matters. */
  public static long combine(long first, long second) {
    return mix(mix(first + STEP) + second);
  }

  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  public long nextLong() {
    state += STEP;
    return mix(state);
  }

  /** Returns one of 0 to {@code bound − 1}, with a bias below 2⁻³². */
  public int nextInt(int bound) {
    return (int) ((nextLong() >>> 1) % bound);
  }

  /** Returns a number from [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Returns a standard normal number, by the Box-Muller transform. */
  public double nextGaussian() {
    double radius = Math.sqrt(-2 * StrictMath.log(1 - nextDouble()));
    return radius * StrictMath.cos(2 * Math.PI * nextDouble());
  }

  /** Returns 0 to {@code count − 1} in random order. */
  public int[] permutation(int count) {
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      values[i] = i;
    }
    shuffle(values);
    return values;
  }

  public void shuffle(int[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      int other = nextInt(i + 1);
      int value = values[i];
      values[i] = values[other];
      values[other] = value;
    }
  }
}
