package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.Arrays;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.internal.concurrent.Workers;

/**
 * The features of some series. Each panel is a tile with a row for each feature and a lane for each
 * of up to {@code TILE} series, which is the form that matrix products take.
 */
public final class Panels {
  private static final int LANE_BITS = Integer.numberOfTrailingZeros(TILE);

  /** So many rows of two tiles stay in the processor's fastest cache while they are multiplied. */
  private static final int CACHED_FEATURES = 96;

  final int series;
  final int features;
  final float[][] tiles;

  Panels(int series, int features) {
    this.series = series;
    this.features = features;
    tiles = new float[(series + TILE - 1) / TILE][FeatureKernels.roomFor(features) * TILE];
  }

  private Panels(int series, int features, float[][] tiles) {
    this.series = series;
    this.features = features;
    this.tiles = tiles;
  }

  /**
   * Returns a single panel's memory for other series. What it holds in other lanes does no harm.
   */
  Panels reusedFor(int others) {
    return new Panels(others, features, tiles);
  }

  float get(int index, int feature) {
    return tiles[index >> LANE_BITS][feature * TILE + (index & (TILE - 1))];
  }

  /** Stores some successive features of one series. */
  void set(int index, int firstFeature, float[] values, int count) {
    float[] tile = tiles[index / TILE];
    for (int i = 0, at = firstFeature * TILE + index % TILE; i != count; i++, at += TILE) {
      tile[at] = values[i];
    }
  }

  /** Copies some features of a panel, with those of each series side by side in a row of a tile. */
  void transpose(int panel, int firstFeature, int count, float[] out) {
    for (int i = 0; i != width(panel); i++) {
      for (int f = 0, at = firstFeature * TILE + i; f != count; f++, at += TILE) {
        out[i * TILE + f] = tiles[panel][at];
      }
    }
  }

  /** Returns a copy by feature, then series. */
  float[][] columns() {
    float[][] columns = new float[features][series];
    for (int panel = 0; panel != tiles.length; panel++) {
      for (int f = 0; f != features; f++) {
        System.arraycopy(tiles[panel], f * TILE, columns[f], panel * TILE, width(panel));
      }
    }
    return columns;
  }

  /** Returns a copy of some series, in the order given. */
  public Panels select(int[] indices) {
    Panels selected = new Panels(indices.length, features);
    for (int panel = 0; panel != selected.tiles.length; panel++) {
      for (int f = 0; f != features; f++) {
        for (int i = 0; i != selected.width(panel); i++) {
          selected.tiles[panel][f * TILE + i] = get(indices[panel * TILE + i], f);
        }
      }
    }
    return selected;
  }

  /** Returns how many series a panel holds. */
  int width(int panel) {
    return Math.min(TILE, series - panel * TILE);
  }

  /** Returns the products of the series with one another. Row i is filled from column i on. */
  public float[][] gram(Workers workers) {
    float[][] gram = new float[series][series];
    float[] products = new float[TILE * TILE];
    for (int p = 0; p < tiles.length; p++) {
      for (int q = p; q < tiles.length; q++) {
        workers.checkCancelled();
        multiply(p, this, q, features, products);
        for (int row = 0; row < width(p); row++) {
          System.arraycopy(products, row * TILE, gram[p * TILE + row], q * TILE, width(q));
        }
      }
    }
    return gram;
  }

  /** Adds a multiple of the same products, in 64 bits. */
  void addGram(double factor, double[][] gram, Workers workers) {
    float[][] columns = columns();
    double[][] some = new double[CACHED_FEATURES][series];
    for (int first = 0; first < features; first += CACHED_FEATURES) {
      workers.checkCancelled();
      int count = Math.min(CACHED_FEATURES, features - first);
      for (int f = 0; f < count; f++) {
        float[] column = columns[first + f];
        Arrays.setAll(some[f], i -> column[i]);
      }
      for (int i = 0; i < series; i++) {
        for (int f = 0; f < count; f++) {
          LeaveOneOutRidge.subtract(gram[i], some[f], -factor * some[f][i], i, series);
        }
      }
    }
  }

  /** Returns the mean product of a series with itself. */
  double meanSquare() {
    double sum = 0;
    for (int feature = 0; feature < features; feature++) {
      for (int i = 0; i < series; i++) {
        sum += (double) get(i, feature) * get(i, feature);
      }
    }
    return sum / series;
  }

  /** Multiplies each series of a panel with each of another's, over the first so many features. */
  void multiply(int p, Panels other, int q, int count, float[] products) {
    FeatureKernels kernels = KernelChoice.current();
    for (int first = 0; first < count; first += CACHED_FEATURES) {
      int depth = Math.min(CACHED_FEATURES, count - first);
      int at = first * TILE;
      kernels.multiply(
          tiles[p], at, TILE, width(p), depth, other.tiles[q], at, products, 0, first > 0);
    }
  }
}
