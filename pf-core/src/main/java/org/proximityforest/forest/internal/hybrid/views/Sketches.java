package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.stream.IntStream;
import org.proximityforest.internal.random.RandomStream;

/**
 * A few numbers for each series, between which distances are about those between all their
 * features: each feature is added to one of them with a sign of its own (a count sketch; Charikar,
 * Chen and Farach-Colton, 2002).
 */
public final class Sketches {
  public static final int SIZE = 512;

  private final Panels sums;

  public Sketches(int series) {
    sums = new Panels(series, SIZE);
  }

  /** Adds the features of a block, which counts as much as any other whatever its size. */
  public void add(int number, FeatureBlock block, Panels features) {
    if (!block.family.isStandardised()) {
      return;
    }
    float weight = (float) (1 / Math.sqrt(block.size()));
    for (int panel = 0; panel < sums.tiles.length; panel++) {
      for (int feature = 0; feature < block.size(); feature++) {
        long hash = RandomStream.combine(number, feature);
        addRow(
            features.tiles[panel],
            feature * TILE,
            hash < 0 ? -weight : weight,
            sums.tiles[panel],
            (int) (hash & (SIZE - 1)) * TILE,
            sums.width(panel));
      }
    }
  }

  private static void addRow(float[] from, int start, float weight, float[] to, int at, int width) {
    for (int lane = 0; lane < width; lane++) {
      to[at + lane] += weight * from[start + lane];
    }
  }

  /** Adds those of other features of the same series. */
  public void add(Sketches other) {
    for (int panel = 0; panel < sums.tiles.length; panel++) {
      addRow(other.sums.tiles[panel], 0, 1, sums.tiles[panel], 0, SIZE * TILE);
    }
  }

  public float[] get(int series) {
    float[] sketch = new float[SIZE];
    for (int i = 0; i < SIZE; i++) {
      sketch[i] = sums.get(series, i);
    }
    return sketch;
  }

  public float[][] all() {
    return IntStream.range(0, sums.series).mapToObj(this::get).toArray(float[][]::new);
  }
}
