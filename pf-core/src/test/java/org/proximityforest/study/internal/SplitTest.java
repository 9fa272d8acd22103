package org.proximityforest.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Stats;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;

class SplitTest {
  private static final Dataset PAIRS = Dataset.of(new double[][] {{1, 2}, {3, 4}}, "a", "a");

  @Test
  void resamplesByTsmlsRule() {
    Split split =
        new Split(
            Dataset.of(new double[][] {{0}, {1}, {2}}, "10", "2", "10"),
            Dataset.of(
                new double[][] {{3}, {4}, {5}, {6}, {7}, {8}}, "2", "10", "2", "10", "2", "10"));

    // Swapping by the rule with seed 1 makes class 2 into 7 1 3 5, and class 10 into 4 8 2 0 6.
    assertThat(firstValues(split.resample(1).train())).containsExactly(7, 4, 8);
    assertThat(firstValues(split.resample(1).test())).containsExactly(1, 3, 5, 2, 0, 6);
    assertThat(split.resample(0)).isSameAs(split);
  }

  private static List<Integer> firstValues(Dataset data) {
    return data.series().stream().map(series -> (int) series.values(0)[0]).toList();
  }

  @Test
  void theDigestSeesValuesLabelsAndTheSplitButNotSpelling() {
    Dataset one = Dataset.of(new double[][] {{1, 2}}, "1");
    var digest = new Split(PAIRS, one).digest();

    assertThat(new Split(PAIRS, Dataset.of(new double[][] {{1, 2}}, "1.0")).digest())
        .isEqualTo(digest);
    assertThat(
            List.of(
                new Split(one, PAIRS).digest(),
                new Split(PAIRS, Dataset.of(new double[][] {{1, Math.nextUp(2.0)}}, "1")).digest(),
                new Split(PAIRS, Dataset.of(new double[][] {{1, 2}}, "2")).digest()))
        .doesNotContain(digest);
  }

  @Test
  void noiseScalesWithEachSeriesOwnDeviationAndRepeats() {
    double[] quiet = IntStream.range(0, 20_000).mapToDouble(t -> t % 2 == 0 ? 99 : 101).toArray();
    double[] loud = IntStream.range(0, 20_000).mapToDouble(t -> t % 2 == 0 ? -50 : 50).toArray();
    Split clean =
        new Split(Dataset.of(new double[][] {quiet}, "a"), Dataset.of(new double[][] {loud}, "a"));

    Split noisy = Noise.add(0.1, clean);

    assertThat(added(quiet, noisy.train()).populationStandardDeviation())
        .isCloseTo(0.1, within(0.003));
    assertThat(added(loud, noisy.test()).populationStandardDeviation()).isCloseTo(5, within(0.15));
    assertThat(added(quiet, noisy.train()).mean()).isCloseTo(0, within(0.003));
    assertThat(Noise.add(0.1, clean).digest()).isEqualTo(noisy.digest());
  }

  private static Stats added(double[] clean, Dataset noisy) {
    double[] values = noisy.series(0).values(0);
    return Stats.of(IntStream.range(0, clean.length).mapToDouble(t -> values[t] - clean[t]));
  }

  @Test
  void noiseLeavesGapsAndConstantSeriesAlone() {
    Dataset odd = Dataset.of(new double[][] {{1, Double.NaN, 3}, {7, 7}}, "a", "b");

    Dataset noisy = Noise.add(1, new Split(odd, odd)).train();

    assertThat(noisy.series(0).missingValues()).isEqualTo(1);
    assertThat(noisy.series(1)).isEqualTo(odd.series(1));
  }

  @Test
  void thePapersRuleLooksAtBothFiles() {
    Dataset longer = Dataset.of(new double[][] {{1, 2, 3}}, "a");
    Dataset gap = Dataset.of(new double[][] {{Double.NaN, 2}}, "a");

    assertThat(new Split(PAIRS, PAIRS.select(0)).breachOfPaperRule()).isEmpty();
    assertThat(new Split(PAIRS, longer).breachOfPaperRule()).hasValue("its series vary in length");
    assertThat(new Split(PAIRS, gap).breachOfPaperRule()).hasValue("it has missing values");
    assertThat(new Split(PAIRS.select(0), PAIRS).breachOfPaperRule())
        .hasValue("class a has a single training series");
  }
}
