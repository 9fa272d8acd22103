package org.proximityforest.neighbour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.model.Execution;

/** The grids and the rules for ties. */
class RulesTest {
  private static List<Double> windows(int steps, int length) {
    return TunedMeasure.DTW.grid(
        steps,
        2,
        new Signal[] {new Signal(new double[1][length])},
        0,
        Workers.of(Execution.onThreads(1)));
  }

  @Test
  void windowsAreSharesOfTheLengthRoundedUp() {
    assertThat(windows(100, 250)).hasSize(100).startsWith(248.0).endsWith(8.0, 5.0, 3.0, 0.0);
    assertThat(windows(500, 1000)).hasSize(500).startsWith(998.0).endsWith(4.0, 2.0, 0.0);
  }

  @Test
  void shortSeriesTryEachWindowOnce() {
    assertThat(windows(100, 4)).containsExactly(3.0, 2.0, 1.0, 0.0);
    assertThat(windows(100, 1)).containsExactly(0.0);
  }

  @Test
  void penaltiesRiseAsAFifthPowerToTheMeanDirectAlignmentOfAChannel() {
    Signal[] signals = {
      new Signal(new double[][] {{0, 0}, {0, 0}}), new Signal(new double[][] {{1, 3}, {2, 4}})
    };
    List<Double> penalties =
        TunedMeasure.ADTW.grid(100, 2, signals, 0, Workers.of(Execution.onThreads(1)));
    assertThat(penalties).hasSize(100).isSorted().endsWith(15.0);
    assertThat(penalties.get(0)).isCloseTo(15e-10, withinPercentage(1e-9));
    assertThat(penalties.get(49)).isEqualTo(15.0 / 32);
    assertThat(TunedMeasure.ADTW.grid(100, 1, signals, 0, Workers.of(Execution.onThreads(1))))
        .endsWith(5.0);
  }

  /** The two series are 1,024 apart, so the four penalties are 1, 32, 243 and 1,024. */
  private static Choice tune(String specification, int... correct) {
    NeighbourSettings settings = NeighbourSettings.parse(specification);
    Dataset data = Dataset.of(new double[][] {{0, 0, 0, 0}, {0, 32, 0, 0}}, "a", "b");
    return Tuner.tune(
        settings,
        References.of(data, settings),
        2,
        Workers.of(Execution.onThreads(1)),
        grid -> correct);
  }

  @Test
  void tiedWindowsGiveTheSmallest() {
    assertThat(tune("nn-dtw", 2, 1, 2, 0)).isEqualTo(new Choice(2, 1, 2));
  }

  @Test
  void tiedPenaltiesGiveTheMedian() {
    assertThat(tune("nn-adtw:grid=4", 2, 0, 2, 2)).isEqualTo(new Choice(2, 243, 2));
    assertThat(tune("nn-adtw:grid=4", 1, 1, 1, 1)).isEqualTo(new Choice(2, 137.5, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 1 1 2, 2",
    "5 5 5 5 5, 1",
    "5 5 0 0 5, 2/3",
    "5 5 0 0 0, 2/3",
    "0 0 0 5 5, 1.5",
    "5 5 0 5 5, 2/3",
    "5 0 0 0 5, 1/2",
    "5 0 0 5 0, 1/2"
  })
  void tiedGammasGiveTheMedianOrTheMiddleOneNearerOne(String counts, String expected) {
    int[] correct = Arrays.stream(counts.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    List<Choice> choices =
        IntStream.range(0, 5).mapToObj(i -> new Choice(Gammas.A.get(i), 0, correct[i])).toList();
    assertThat(Tuner.choose(choices).gamma()).isEqualTo(Gammas.parseOne(expected));
  }
}
