package org.proximityforest.forest.internal.hybrid.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.distances.Vectorization;
import org.proximityforest.distances.internal.kernels.VectorKernel;

/**
 * Holds the vector kernels to the scalar ones, bit for bit. FeaturesTest holds those to
 * definitions.
 */
class FeatureKernelsTest {
  private static final int ROOM = 40 * 8 * TILE;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 17, 33})
  void bothPathsGiveTheSameBits(int rows) {
    assumeTrue(Vectorization.isAvailable(), Vectorization.describe());
    for (boolean ties : new boolean[] {false, true}) {
      assertThat(runAll(KernelChoice.vector(), rows, ties))
          .isEqualTo(runAll(new ScalarFeatureKernels(), rows, ties));
    }
  }

  private static List<String> runAll(FeatureKernels kernels, int rows, boolean ties) {
    Random random = new Random(rows);
    float[] a = numbers(random, ties);
    float[] b = numbers(random, ties);
    float[] tile = numbers(random, ties);
    List<String> results = new ArrayList<>();
    for (boolean add : new boolean[] {true, false}) {
      kernels.multiply(a, 3, 5, rows, 9, b, TILE, tile, TILE, add);
      results.add(Arrays.toString(Arrays.copyOf(tile, (rows + 1) * TILE)));
    }
    int[] pooled = new int[4 * TILE];
    kernels.poolAbove(a, rows, b, TILE, pooled);
    results.add(Arrays.toString(pooled));
    float[] totals = new float[2 * FeatureKernels.RIVALS * TILE];
    kernels.compete(a, 40 * TILE, rows, totals);
    results.add(Arrays.toString(totals));
    kernels.squaredDistances(a, Math.min(rows, TILE), 7, b, 3, tile);
    results.add(Arrays.toString(Arrays.copyOf(tile, Math.min(rows, TILE))));
    float[][] windows = {a.clone(), a.clone(), b.clone(), numbers(random, ties)};
    kernels.normalise(windows, 1, 3, rows);
    for (float[] values : windows) {
      results.add(Arrays.toString(Arrays.copyOf(values, rows)));
    }

    kernels.manhattan(new float[][] {a, b, a}, rows, 3, b, tile);
    results.add(Arrays.toString(Arrays.copyOf(tile, rows * TILE)));
    kernels.poolNearest(tile, rows, Arrays.copyOf(tile, TILE), pooled);
    results.add(Arrays.toString(pooled));
    return results;
  }

  private static float[] numbers(Random random, boolean ties) {
    float[] numbers = new float[ROOM];
    for (int i = 0; i < ROOM; i++) {
      numbers[i] = ties ? random.nextInt(3) - 1 : (float) random.nextGaussian();
    }
    return numbers;
  }

  @Test
  void theDrillsGetEveryKernelCompiled() {
    assumeTrue(Vectorization.isAvailable(), Vectorization.describe());
    VectorKernel<FeatureKernels> kernels =
        new VectorKernel<>("features", KernelChoice::vector, FeatureDrill::allOf);

    kernels.compile();

    assertThat(kernels.ifCompiled()).isNotNull();
    assertThat(FeatureDrill.allOf(KernelChoice.vector()))
        .hasSize(
            (int)
                Arrays.stream(FeatureKernels.class.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .count());
  }
}
