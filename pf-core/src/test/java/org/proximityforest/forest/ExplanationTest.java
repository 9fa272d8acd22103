package org.proximityforest.forest;

import static java.util.Comparator.reverseOrder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.distances.Distance;
import org.proximityforest.model.MeasureCount;

class ExplanationTest {
  private static final Dataset TRAIN = Waves.of(36, 3, 1, 1);
  private static final List<Series> QUERIES = Waves.of(6, 3, 1, 2).series();
  private static final String[] MEASURES =
      "sqed,dtw,dtw-full,ddtw,ddtw-full,wdtw,dwdtw,lcss,dlcss,erp,msm,twe,adtw,dadtw"
          .split(",", -1);
  private static final ProximityForest FOREST =
      ProximityForest.plus().measures(MEASURES).candidates(1).trees(30).fit(TRAIN);

  @Test
  void eachStepGoesToANearestExemplarWhoseAlignmentsCostItsDistance() {
    Set<String> seen = new HashSet<>();
    for (Series query : QUERIES) {
      Explanation explanation = FOREST.explain(query);
      for (int tree = 0; tree < explanation.trees(); tree++) {
        for (Decision decision : explanation.path(tree)) {
          seen.add(decision.measure());
          double nearest = decision.distanceTo(decision.nearest());
          assertThat(decision.exemplars().stream().mapToDouble(decision::distanceTo).min())
              .hasValue(nearest);
          assertThat(alignedCost(decision, query)).isCloseTo(nearest, within(1e-9));
        }
      }
    }
    assertThat(seen).containsExactlyInAnyOrder(MEASURES);
  }

  private static double alignedCost(Decision decision, Series query) {
    Distance distance = decision.distance().orElseThrow();
    Series exemplar = TRAIN.series(decision.nearest().row());
    return decision.channels().stream()
        .flatMap(c -> distance.align(query.values(c), exemplar.values(c)).steps().stream())
        .mapToDouble(step -> step.cost())
        .sum();
  }

  @Test
  void theSummariesAddUpFromThePaths() {
    for (Series query : QUERIES) {
      Explanation explanation = FOREST.explain(query);
      Map<Integer, Integer> draws = new HashMap<>();
      int splits = 0;
      double votesForA = 0;
      for (int tree = 0; tree < explanation.trees(); tree++) {
        explanation.path(tree).forEach(step -> draws.merge(step.nearest().row(), 1, Integer::sum));
        splits += explanation.path(tree).size();
        votesForA += explanation.vote(tree).probability("a");
      }
      List<Exemplar> exemplars = explanation.exemplars();

      assertThat(explanation.prediction()).isEqualTo(FOREST.predict(query));
      assertThat(votesForA / 30).isEqualTo(explanation.prediction().probability("a"));
      assertThat(explanation.measureCounts().stream().mapToInt(MeasureCount::count).sum())
          .isEqualTo(splits);
      assertThat(exemplars).hasSize(draws.size());
      assertThat(exemplars.stream().map(Exemplar::splitsWon)).isSortedAccordingTo(reverseOrder());
      assertThat(exemplars.stream().mapToInt(Exemplar::lastSplitsWon).sum()).isEqualTo(30);
      for (Exemplar exemplar : exemplars) {
        assertThat(exemplar.splitsWon()).isEqualTo(draws.get(exemplar.row()));
        assertThat(exemplar.label()).isEqualTo(TRAIN.label(exemplar.row()));
        assertThat(exemplar.series()).isEqualTo(TRAIN.series(exemplar.row()));
      }
    }
  }

  @Test
  void seriesAreShownAsTheyWereCompared() {
    Dataset train = Dataset.of(new double[][] {{0, 4}, {4, 0}}, "up", "down");
    Explanation explanation =
        ForestTrainer.of("pf:trees=5:measures=sqed:normalize=z")
            .fit(train)
            .explain(Series.of(7, 9));
    assertThat(explanation.series().values(0)).containsExactly(-1, 1);
    assertThat(explanation.exemplars()).hasSize(1);
    assertThat(explanation.exemplars().get(0).label()).isEqualTo("up");
    assertThat(explanation.exemplars().get(0).series().values(0)).containsExactly(-1, 1);
  }

  @Test
  void aForestOfOneClassHasVotesButNoReasons() {
    Explanation explanation =
        ProximityForest.plus().trees(2).fit(TRAIN.select(0, 3)).explain(QUERIES.get(0));
    assertThat(explanation.prediction().probability("a")).isEqualTo(1);
    assertThat(explanation.exemplars()).isEmpty();
    assertThat(explanation.path(1)).isEmpty();
  }
}
