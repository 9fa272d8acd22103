package org.proximityforest.forest.internal.hybrid.kernels;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.RIVALS;
import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.List;
import java.util.function.IntConsumer;
import org.proximityforest.distances.internal.kernels.Drill;
import org.proximityforest.distances.internal.kernels.Jit;

/** The drill of one of the hybrid's kernels, on a tile of one row. */
record FeatureDrill(IntConsumer call) implements Drill {

  private static final int CALLS = 32;

  static List<Drill> allOf(FeatureKernels kernels) {
    float[] values = new float[RIVALS * TILE];
    float[][] windows = {values};
    float[] out = new float[2 * RIVALS * TILE];
    int[] pooled = new int[4 * TILE];
    return List.of(
        new FeatureDrill(turn -> kernels.compete(values, TILE, 1, out)),
        new FeatureDrill(turn -> kernels.poolNearest(values, 1, values, pooled)),
        new FeatureDrill(turn -> kernels.poolAbove(values, 1, values, 0, pooled)),
        new FeatureDrill(turn -> kernels.squaredDistances(values, 1, 1, values, 0, out)),
        new FeatureDrill(turn -> kernels.normalise(windows, 0, 1, 1)),
        new FeatureDrill(turn -> kernels.manhattan(windows, 1, 1, values, out)),
        new FeatureDrill(
            turn -> kernels.multiply(values, 0, 1, 1, 1, values, 0, out, 0, turn % 2 == 0)));
  }

  @Override
  public void repeat() {
    for (int turn = 0; turn < CALLS; turn++) {
      call.accept(turn);
    }
  }

  @Override
  public int eagerRounds() {
    return Jit.TUNED ? 15 : 175;
  }

  @Override
  public void probe(int turn) {
    call.accept(turn);
  }
}
