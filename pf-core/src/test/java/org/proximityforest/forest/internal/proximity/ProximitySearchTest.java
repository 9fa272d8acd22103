package org.proximityforest.forest.internal.proximity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.internal.search.TopK;
import org.proximityforest.model.Execution;

class ProximitySearchTest {
  private static final int K = 10;

  /** Random points in trees of three random cuts. With few trees, many points agree in all. */
  private static int[][] leaves(int count, int trees, long seed) {
    RandomStream random = RandomStream.of(seed);
    int[][] leaves = new int[count][trees];
    for (int[] row : leaves) {
      double[] point = IntStream.range(0, 12).mapToDouble(d -> random.nextGaussian()).toArray();
      RandomStream cuts = RandomStream.of(0);
      for (int cut = 0; cut < 3 * trees; cut++) {
        double side = 0;
        for (double value : point) {
          side += value * (cuts.nextDouble() - 0.5);
        }
        row[cut / 3] = 2 * row[cut / 3] + (side > 0 ? 1 : 0);
      }
    }
    return leaves;
  }

  @ParameterizedTest
  @CsvSource({"40, true", "40, false", "2, true"})
  void theApproximateSearchFindsNearlyAllWithExactProximities(int trees, boolean oneCollection) {
    int[][] series = leaves(3000, trees, 1);
    int[][] queries = oneCollection ? series : leaves(300, trees, 2);
    LeafIndex index = new LeafIndex(series.length, trees, (i, t) -> series[i][t]);
    ProximitySearch search = new ProximitySearch(index, queries, series, oneCollection);
    TopK[] exact = search.exact(K, Execution.onAllCores());
    TopK[] found = search.approximate(K, Execution.onThreads(3));
    TopK[] onOneThread = search.approximate(K, Execution.onThreads(1));
    int hits = 0;
    for (int q = 0; q < 300; q++) {
      double[] totals = index.totals(queries[q]);
      assertThat(found[q].indices())
          .isEqualTo(onOneThread[q].indices())
          .doesNotHaveDuplicates()
          .doesNotContain(oneCollection ? q : -1);
      for (int rank = 0; rank < K; rank++) {
        assertThat(found[q].score(rank)).isEqualTo(totals[found[q].index(rank)]);
        hits += found[q].score(rank) >= exact[q].score(K - 1) ? 1 : 0;
      }
    }
    assertThat(hits / (300.0 * K)).isGreaterThan(0.97);
  }
}
