package org.proximityforest.cli.map;

import java.util.Arrays;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.search.TopK;

/** How strongly t-SNE draws each point to its neighbours. They are symmetric, and add up to 1. */
final class Affinities {
  /** About how many neighbours count for a point. */
  private static final double PERPLEXITY = 30;

  static final int NEIGHBOURS = 90;

  private static final int BISECTIONS = 16;

  /** By point. Two that have each other as neighbours are listed twice. */
  final int[][] others;

  final double[][] weights;

  Affinities(TopK[] nearest, Workers workers) {
    int size = nearest.length;
    double[][] shares = new double[size][];
    workers.forEach(size, i -> shares[i] = shares(nearest[i], size));
    int[] counts = new int[size];
    for (int i = 0; i < size; i++) {
      counts[i] += shares[i].length;
      for (int rank = 0; rank < shares[i].length; rank++) {
        counts[nearest[i].index(rank)]++;
      }
    }
    others = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    weights = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
    for (int i = 0; i < size; i++) {
      for (int rank = 0; rank < shares[i].length; rank++) {
        int other = nearest[i].index(rank);
        put(i, --counts[i], other, shares[i][rank] / (2 * size));
        put(other, --counts[other], i, shares[i][rank] / (2 * size));
      }
    }
  }

  private void put(int point, int place, int other, double weight) {
    others[point][place] = other;
    weights[point][place] = weight;
  }

  /** Divides 1 among a point's neighbours, as sharply as gives the perplexity. */
  private static double[] shares(TopK nearest, int size) {
    double[] shares = new double[Math.min(NEIGHBOURS, nearest.size())];
    if (shares.length == 0) {
      return shares;
    }
    // Among few points, so many neighbours would reach into every cluster.
    double wanted = StrictMath.log(Math.min(PERPLEXITY, Math.max(2, size / 6.0)));
    double span = nearest.score(0) - nearest.score(shares.length - 1);
    double low = -10;
    double high = 20;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (fill(shares, nearest, span == 0 ? 0 : StrictMath.exp(middle) / span) > wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return shares;
  }

  /** Returns the entropy of the shares. */
  private static double fill(double[] shares, TopK nearest, double sharpness) {
    double sum = 0;
    double weightedGaps = 0;
    for (int rank = 0; rank < shares.length; rank++) {
      double gap = sharpness * (nearest.score(0) - nearest.score(rank));
      shares[rank] = StrictMath.exp(-gap);
      sum += shares[rank];
      weightedGaps += shares[rank] * gap;
    }
    for (int rank = 0; rank < shares.length; rank++) {
      shares[rank] /= sum;
    }
    return StrictMath.log(sum) + weightedGaps / sum;
  }
}
