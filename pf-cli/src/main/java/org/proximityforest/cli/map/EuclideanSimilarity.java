package org.proximityforest.cli.map;

/** Minus the squared distance between vectors. */
final class EuclideanSimilarity implements Similarity {
  /** By position and then vector, so that a loop over the vectors compiles to vector code. */
  private final float[][] columns;

  /** Takes at least one vector. */
  EuclideanSimilarity(float[][] vectors) {
    // In pairs, with zeros to fill the last.
    columns = new float[vectors[0].length + vectors[0].length % 2][vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      for (int d = 0; d < vectors[i].length; d++) {
        columns[d][i] = vectors[i][d];
      }
    }
  }

  @Override
  public double[][] rows(int first, int end) {
    int size = columns[0].length;
    float[][] sums = new float[end - first][size];
    for (int d = 0; d < columns.length; d += 2) {
      for (int i = first; i < end; i++) {
        addSquares(columns[d], columns[d + 1], i, sums[i - first]);
      }
    }
    double[][] rows = new double[sums.length][size];
    for (int r = 0; r < rows.length; r++) {
      for (int other = 0; other < size; other++) {
        rows[r][other] = -sums[r][other];
      }
    }
    return rows;
  }

  private static void addSquares(float[] one, float[] two, int own, float[] sums) {
    float first = one[own];
    float second = two[own];
    for (int i = 0; i < sums.length; i++) {
      float a = one[i] - first;
      float b = two[i] - second;
      sums[i] += a * a + b * b;
    }
  }
}
