package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.List;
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
    this(series, SIZE);
  }

  /** Takes a size that is a power of 2. */
  Sketches(int series, int size) {
    sums = new Panels(series, size);
  }

  /** Adds the features of a block, which counts as much as any other whatever its size. */
  public void add(int number, FeatureBlock block, Panels features) {
    for (int panel = 0; block.family.isStandardised() && panel < sums.tiles.length; panel++) {
      float weight = weight(block);
      for (int feature = 0; feature < block.size(); feature++) {
        long hash = RandomStream.combine(number, feature);
        addRow(
            features.tiles[panel],
            feature * TILE,
            hash < 0 ? -weight : weight,
            sums.tiles[panel],
            (int) (hash & (sums.features - 1)) * TILE,
            sums.width(panel));
      }
    }
  }

  private static float weight(FeatureBlock block) {
    return (float) (1 / Math.sqrt(block.size()));
  }

  /** Returns the view that gives features the scores that these weights give their sketch. */
  static LinearView view(List<FeatureBlock> blocks, double[][] byDimension, float[] intercepts) {
    int[] used =
        IntStream.range(0, blocks.size())
            .filter(b -> blocks.get(b).family.isStandardised())
            .toArray();
    int dimensions = byDimension.length;
    float[][] weights = new float[used.length][];
    for (int u = 0; u < used.length; u++) {
      FeatureBlock block = blocks.get(used[u]);
      weights[u] = new float[block.size() * dimensions + LinearView.SPARE];
      for (int feature = 0; feature < block.size(); feature++) {
        long hash = RandomStream.combine(used[u], feature);
        float weight = hash < 0 ? -weight(block) : weight(block);
        for (int d = 0; d < dimensions; d++) {
          weights[u][feature * dimensions + d] =
              (float) (weight * byDimension[d][(int) (hash & (byDimension[d].length - 1))]);
        }
      }
    }
    return new LinearView(used, weights, intercepts);
  }

  private static void addRow(float[] from, int start, float weight, float[] to, int at, int width) {
    for (int lane = 0; lane < width; lane++) {
      to[at + lane] += weight * from[start + lane];
    }
  }

  /** Adds those of other features of the same series. */
  public void add(Sketches other) {
    for (int panel = 0; panel < sums.tiles.length; panel++) {
      addRow(other.sums.tiles[panel], 0, 1, sums.tiles[panel], 0, sums.features * TILE);
    }
  }

  public float[] get(int series) {
    float[] sketch = new float[sums.features];
    for (int i = 0; i < sketch.length; i++) {
      sketch[i] = sums.get(series, i);
    }
    return sketch;
  }

  public float[][] all() {
    return IntStream.range(0, sums.series).mapToObj(this::get).toArray(float[][]::new);
  }
}
