package org.proximityforest.forest.internal.shards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Series;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.preprocessing.DataForm;

class ShardPlanTest {
  private static final int[] SIZES = {1, 5, 40, 150, 9804};

  private static ShardPlan plan(String settings) {
    Census census = new Census();
    for (int c = 0; c < SIZES.length; c++) {
      for (int i = 0; i < SIZES[c]; i++) {
        census.add(Series.of(0), "c" + c);
      }
    }
    return new ShardPlan(
        ForestSettings.parse(settings), DataForm.of(census.shape(), List.of()), census);
  }

  @Test
  void shardsAreEvenAndHoldEveryClass() {
    ShardPlan plan = plan("pf:shard-size=1000");
    int[][] counts = new int[plan.shards][SIZES.length];
    for (int c = 0; c < SIZES.length; c++) {
      for (int rank = 0; rank < SIZES[c]; rank++) {
        assertThat(plan.shardsOf(c, rank)).isNotEmpty().doesNotHaveDuplicates();
        for (int shard : plan.shardsOf(c, rank)) {
          counts[shard][c]++;
        }
      }
    }
    assertThat(counts).hasNumberOfRows(10);
    for (int[] ofShard : counts) {
      assertThat(ofShard).startsWith(1, 5, 16, 30);
      assertThat(ofShard[4]).isBetween(980, 981);
    }
  }

  @Test
  void balancedWeightsCountTheCopies() {
    List<Double> weights = plan("pf:shard-size=1000:class-weights=balanced").classWeights;
    assertThat(weights.get(1) / weights.get(4)).isBetween(980 / 5.0, 981 / 5.0);
  }

  @Test
  void dataThatRepeatsWithThePeriodOfTheShardsStillReachesAll() {
    ShardPlan plan = plan("pf:shard-size=1000");
    assertThat(IntStream.range(0, 100).map(round -> plan.shardsOf(4, 10 * round)[0]).distinct())
        .hasSize(10);
  }

  @Test
  void theViewsSampleHasItsSizeAndKeepsRareClasses() {
    ShardPlan plan = plan("pf-hybrid2:shard-size=1000:view-sample=400");
    assertThat(
            IntStream.range(0, SIZES.length)
                .mapToLong(
                    c ->
                        IntStream.range(0, SIZES[c])
                            .filter(rank -> plan.isInViewSample(c, rank))
                            .count()))
        .containsExactly(1L, 5L, 20L, 20L, 392L);
  }
}
