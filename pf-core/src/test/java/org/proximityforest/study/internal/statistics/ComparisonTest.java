package org.proximityforest.study.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proximityforest.testing.SharedData;

class ComparisonTest {
  @Test
  void agreesWithSciPyOnThePublishedAccuracies() throws IOException {
    List<String> lines = Files.readAllLines(SharedData.path("reference/published-accuracy.csv"));
    Duel duel = Comparison.of(column(lines, "pf"), column(lines, "pf+")).duels().get(0);

    SignedRanks test = duel.test();
    assertThat(List.of(test.wins(), test.ties(), test.losses())).containsExactly(63, 21, 25);
    assertThat(test.lossRanks()).isEqualTo(1025.5);
    assertThat(test.p()).isCloseTo(1.04447e-4, within(5e-10));
    assertThat(duel.isWon()).isTrue();
    assertThat(duel.reversed().isWon()).isFalse();
  }

  private static double[] column(List<String> lines, String name) {
    int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
    return lines.stream()
        .skip(1)
        .mapToDouble(l -> Double.parseDouble(l.split(",", -1)[index]))
        .toArray();
  }

  @Test
  void dropsZerosAndTiesDifferencesThatOnlyRoundingSeparates() {
    double[] first = {0.3, 0.8, 0.5, 0.9, 0.4, 0.45, 0.9, 0.1 + 0.2, 1};
    double[] second = {0.2, 0.7, 0.6, 0.7, 0.1, 0.5, 0.5, 0.3, 1};

    SignedRanks test = SignedRanks.of(first, second);

    assertThat(List.of(test.wins(), test.ties(), test.losses())).containsExactly(5, 2, 2);
    assertThat(test.lossRanks()).isEqualTo(4);
    assertThat(test.p()).as("SciPy").isCloseTo(0.08865923208274727, within(1e-12));
  }

  @Test
  void equalClassifiersShareEverything() {
    Comparison equal = Comparison.of(new double[] {0.5, 1}, new double[] {0.5, 1});

    assertThat(equal.duels().get(0).holmP()).isEqualTo(1);
    assertThat(equal.meanRank(0)).isEqualTo(1.5);
    assertThat(equal.timesBest(1)).isEqualTo(2);
  }

  @Test
  void fiveDatasetsDecideNothingThoughTheApproximationSaysSo() {
    Duel duel = Comparison.of(new double[5], new double[] {.1, .2, .3, .4, .5}).duels().get(0);

    assertThat(duel.holmP()).isLessThan(Duel.ALPHA);
    assertThat(duel.isSignificant()).isFalse();
  }

  @Test
  void holmStepsDownWithoutFallingOrPassingOne() {
    assertThat(Comparison.holm(0.04, 0.01, 0.011, 0.6, 0.7))
        .containsExactly(new double[] {0.12, 0.05, 0.05, 1, 1}, within(1e-12));
  }

  @Test
  void ranksShareTies() {
    Comparison three =
        Comparison.of(new double[] {.9, .5}, new double[] {.9, .7}, new double[] {.1, .6});

    assertThat(IntStream.range(0, 3).mapToObj(three::meanRank)).containsExactly(2.25, 1.25, 2.5);
    assertThat(IntStream.range(0, 3).mapToObj(three::timesBest)).containsExactly(1, 2, 0);
    assertThat(three.ranking()).containsExactly(1, 0, 2);
    assertThat(three.mean(2)).isCloseTo(0.35, within(1e-12));
  }

  @Test
  void aCliqueMaySkipAClassifierThatIsRankedWithinIt() {
    double[] low = IntStream.range(0, 20).mapToDouble(d -> 0.5).toArray();
    double[] high = IntStream.range(0, 20).mapToDouble(d -> 0.51).toArray();
    double[] erratic =
        IntStream.range(0, 20).mapToDouble(d -> d < 3 ? 0.9 : d < 6 ? 0.505 : 0.499).toArray();

    Comparison three = Comparison.of(low, high, erratic);

    assertThat(three.ranking()).containsExactly(1, 0, 2);
    assertThat(three.cliques()).containsExactly(List.of(1, 2), List.of(0, 2));
    assertThat(three.duelsOf(1).get(0).holmP()).isEqualTo(3 * three.duelsOf(1).get(0).test().p());
  }
}
