package org.proximityforest.forest.internal.hybrid.features;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RadixSortTest {
  private static final float[] AWKWARD = {
    0f, -0f, 1, -1, Float.MIN_VALUE, -Float.MIN_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE
  };

  @Test
  void ordersStepsAsAStableSortDoes() {
    Random random = new Random(1);
    RadixSort sort = new RadixSort(600);
    for (int length : new int[] {600, 0, 1, 2, 37, 256}) {
      float[] values = new float[length];
      for (int t = 0; t < length; t++) {
        values[t] =
            random.nextBoolean()
                ? AWKWARD[random.nextInt(AWKWARD.length)]
                : (float) random.nextGaussian();
      }
      int[] expected =
          IntStream.range(0, length)
              .boxed()
              .sorted(Comparator.comparing(t -> values[t]))
              .mapToInt(t -> t)
              .toArray();
      assertThat(Arrays.copyOf(sort.steps(values), length)).isEqualTo(expected);
    }
  }
}
