package org.proximityforest.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;

/**
 * Three classes with 2, 4 and 6 cycles of random phase, in noise of 0.3. Row r has class r mod 3.
 */
final class Sines {
  static final int LENGTH = 48;

  private Sines() {}

  static Dataset of(int count, long seed) {
    return of(count, seed, row -> 0);
  }

  static Dataset of(int count, long seed, IntToDoubleFunction level) {
    Random random = new Random(seed);
    List<Series> series = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      double phase = 2 * Math.PI * random.nextDouble();
      double[] values = new double[LENGTH];
      for (int t = 0; t < LENGTH; t++) {
        values[t] =
            level.applyAsDouble(row)
                + StrictMath.sin(phase + 4 * Math.PI * (1 + row % 3) * t / LENGTH)
                + 0.3 * random.nextGaussian();
      }
      series.add(Series.of(values));
    }
    return Dataset.of(series, IntStream.range(0, count).mapToObj(row -> "c" + row % 3).toList());
  }

  /** Puts each run of so many rows in a group. */
  static Dataset grouped(Dataset data, int each) {
    return data.withGroups(
        IntStream.range(0, data.size()).mapToObj(row -> "g" + row / each).toList());
  }
}
