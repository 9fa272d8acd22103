package org.proximityforest.internal.search;

import java.util.Arrays;

/**
 * The k indices with the highest scores so far, best first. Of equal scores the lower index wins.
 */
public final class TopK {
  private final int[] indices;
  private final double[] scores;
  private int size;

  public TopK(int k) {
    indices = new int[k];
    scores = new double[k];
  }

  public void offer(int index, double score) {
    if (size == indices.length && (size == 0 || !beats(index, score, size - 1))) {
      return;
    }
    size = Math.min(size + 1, indices.length);
    int rank = size - 1;
    for (; rank > 0 && beats(index, score, rank - 1); rank--) {
      indices[rank] = indices[rank - 1];
      scores[rank] = scores[rank - 1];
    }
    indices[rank] = index;
    scores[rank] = score;
  }

  private boolean beats(int index, double score, int rank) {
    return score > scores[rank] || (score == scores[rank] && index < indices[rank]);
  }

  public int size() {
    return size;
  }

  public int index(int rank) {
    return indices[rank];
  }

  public double score(int rank) {
    return scores[rank];
  }

  public int[] indices() {
    return Arrays.copyOf(indices, size);
  }
}
