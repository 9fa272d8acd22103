package org.proximityforest.study.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
    assertThat(test.p()).isEqualTo(16 / 128.0);
  }

  @Test
  void equalClassifiersShareEverything() {
    Comparison equal = Comparison.of(new double[] {0.5, 1}, new double[] {0.5, 1});

    assertThat(equal.duels().get(0).holmP()).isEqualTo(1);
    assertThat(equal.meanRank(0)).isEqualTo(1.5);
    assertThat(equal.timesBest(1)).isEqualTo(2);
  }

  @Test
  void fiveWinsAndTheSmallestLossAreNotSignificant() {
    Duel duel = Comparison.of(new double[6], new double[] {-.1, .2, .3, .4, .5, .6}).duels().get(0);

    assertThat(duel.test().p()).isEqualTo(0.0625);
    assertThat(duel.isSignificant()).isFalse();
  }

  @Test
  void theExactTestAgreesWithTryingEveryChoiceOfSigns() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      // Few distinct sizes, so that most trials have ties and zeros.
      double[] differences =
          random.ints(1 + trial % 13, -3, 4 + trial % 5).mapToDouble(d -> d / 8.0).toArray();

      assertThat(SignedRanks.of(differences, new double[differences.length]).p())
          .as(Arrays.toString(differences))
          .isEqualTo(enumeratedP(Arrays.stream(differences).filter(d -> d != 0).toArray()));
    }
  }

  private static double enumeratedP(double[] differences) {
    List<Double> sizes = Arrays.stream(differences).map(Math::abs).sorted().boxed().toList();
    double observed = 0;
    double[] ranks = new double[differences.length];
    for (int i = 0; i < ranks.length; i++) {
      double size = Math.abs(differences[i]);
      ranks[i] = (sizes.indexOf(size) + sizes.lastIndexOf(size)) / 2.0 + 1;
      observed += Math.signum(differences[i]) * ranks[i];
    }
    int asExtreme = 0;
    for (int signs = 0; signs < 1 << ranks.length; signs++) {
      double sum = 0;
      for (int i = 0; i < ranks.length; i++) {
        sum += ((signs >> i) & 1) == 0 ? ranks[i] : -ranks[i];
      }
      asExtreme += Math.abs(sum) >= Math.abs(observed) ? 1 : 0;
    }
    return (double) asExtreme / (1 << ranks.length);
  }

  @Test
  void theLargestExactTestDoesNotOverflow() {
    int count = SignedRanks.MOST_FOR_EXACT;
    double[] rising = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    double[] alternating = IntStream.range(0, count).mapToDouble(d -> d % 2 * 2 - 1).toArray();

    assertThat(SignedRanks.of(rising, new double[count]).p()).isEqualTo(Math.pow(2, 1 - count));
    assertThat(SignedRanks.of(alternating, new double[count]).p()).isEqualTo(1);
  }

  @Test
  void withoutHolmsCorrectionSixWinsAreSignificantAmongThree() {
    Comparison three = Comparison.of(new double[6], new double[6], new double[] {1, 2, 3, 4, 5, 6});

    assertThat(three.duel(2, 0).isWon()).isFalse();
    assertThat(three.uncorrected().duel(2, 0).isWon()).isTrue();
    assertThat(three.uncorrected().cliques()).containsExactly(List.of(0, 1));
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
