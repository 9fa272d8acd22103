package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.Trainer;

class SpectrogramTest {
  private static final Preprocessing BANDS = Preprocessing.defaults().withSpectrogram(64);

  private interface Sound {
    double at(int classIndex, int step, double phase);
  }

  private static Dataset sounds(int count, long seed, Sound sound) {
    Random random = new Random(seed);
    double[][] values = new double[count][];
    for (int row = 0; row < count; row++) {
      double phase = 7 * random.nextDouble();
      values[row] = new double[700 + random.nextInt(100)];
      for (int t = 0; t < values[row].length; t++) {
        values[row][t] =
            (1 + 0.5 * (row % 2) * sound.at(-1, t, phase)) * random.nextGaussian()
                + sound.at(row % 2, t, phase);
      }
    }
    return Dataset.of(
        values, IntStream.range(0, count).mapToObj(row -> "c" + row % 2).toArray(String[]::new));
  }

  private static double accuracy(Trainer<?> trainer, Sound sound) {
    Dataset test = sounds(60, 2, sound);
    List<String> labels =
        trainer.fit(sounds(30, 1, sound)).labels(test.series(), Execution.onAllCores());
    return IntStream.range(0, 60).filter(row -> labels.get(row).equals(test.label(row))).count()
        / 60.0;
  }

  private static Series bands(Preprocessing preprocessing, int length, IntToDoubleFunction value) {
    Series series = Series.of(IntStream.range(0, length).mapToDouble(value).toArray());
    return new Preparer(preprocessing, DataForm.of(new Shape(1, 64, 2048), List.of()), 2)
        .prepare(series, 0)
        .toSeries();
  }

  private static int loudestBand(Series bands) {
    return IntStream.range(0, bands.channels() - 1)
        .boxed()
        .max(Comparator.comparingDouble(b -> bands.values(b)[1]))
        .orElseThrow();
  }

  @Test
  void aToneInNoiseIsFoundThatTheSamplesHide() {
    Sound tone = (c, t, phase) -> c < 0 ? 0 : StrictMath.sin(phase + (1 + c + 0.03 * phase) * t);
    assertThat(accuracy(Classifiers.trainer("nn-ed:spectrogram=64:lengths=resample"), tone))
        .isOne();
    assertThat(accuracy(Classifiers.trainer("nn-ed:lengths=resample"), tone)).isLessThan(0.8);
  }

  @Test
  void loudnessAloneTellsClassesApartUnlessItIsNormalisedAway() {
    Sound louder = (c, t, phase) -> c < 0 ? 1 : 0;
    ForestTrainer trainer = ProximityForest.plus().trees(30);
    assertThat(accuracy(trainer.preprocessing(BANDS), louder)).isGreaterThan(0.95);
    assertThat(accuracy(trainer.preprocessing(BANDS.with(Preprocessing.Normalization.Z)), louder))
        .isLessThan(0.7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 3, 1e200})
  void theUnitChangesOnlyTheLoudnessAndAnOffsetNothing(double unit) {
    Series plain = bands(BANDS, 200, t -> StrictMath.sin(t));
    Series scaled = bands(BANDS, 200, t -> unit * (100 + StrictMath.sin(t)));
    assertThat(plain.channels()).isEqualTo(8);
    assertThat(plain.length()).isEqualTo(8);
    for (int c = 0; c < plain.channels(); c++) {
      double shift = c == 7 ? 2 * StrictMath.log(unit) : 0;
      assertThat(scaled.values(c))
          .containsExactly(
              Arrays.stream(plain.values(c)).map(v -> v + shift).toArray(), within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {64, 65, 100})
  void aToneLiesInTheBandThatNamesItsFrequency(int frame) {
    Preprocessing preprocessing = Preprocessing.defaults().withSpectrogram(frame);
    int band = loudestBand(bands(preprocessing, 300, t -> StrictMath.sin(2 * Math.PI * 0.2 * t)));
    Scanner name =
        new Scanner(
            new Preparer(preprocessing, DataForm.of(new Shape(1, 300, 300), List.of()), 2)
                .channelNames()
                .get(band));
    assertThat(0.2).isBetween(Double.valueOf(name.next()), Double.valueOf(name.skip(" to").next()));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 100, 196, 199})
  void aClickIsAboutAsLoudWhereverItIs(int step) {
    Series bands = bands(BANDS, 200, t -> t == step ? 1 : 0);
    assertThat(Doubles.max(bands.values(7))).isCloseTo(StrictMath.log(0.5 / 64), within(1.0));
  }

  @Test
  void resamplingKeepsThePitch() {
    Series stretched =
        bands(BANDS.with(Preprocessing.Lengths.RESAMPLE), 300, t -> StrictMath.sin(2.0 * t));
    assertThat(stretched.length()).isEqualTo(65);
    assertThat(loudestBand(stretched))
        .isEqualTo(loudestBand(bands(BANDS, 300, t -> StrictMath.sin(2.0 * t))));
  }

  @Test
  void silenceAndASeriesShorterThanAFrameAreFinite() {
    for (Series one :
        List.of(bands(BANDS, 200, t -> 5), bands(BANDS, 1, t -> 5), bands(BANDS, 9, t -> t))) {
      assertThat(
              IntStream.range(0, one.channels())
                  .mapToObj(one::values)
                  .flatMapToDouble(Arrays::stream))
          .allMatch(v -> Math.abs(v) < 60);
    }
  }

  @Test
  void importanceIsToldInTheStepsOfTheSeries() {
    Sound click =
        (c, t, phase) -> c == 1 && t >= 400 && t < 480 ? 4 * StrictMath.sin(phase + 2 * t) : 0;
    ProximityForest forest =
        ProximityForest.plus().trees(30).preprocessing(BANDS).fit(sounds(30, 1, click));
    Series series = sounds(2, 2, click).series(1);
    double[][] importance = forest.explain(series).importance(Execution.onAllCores());
    assertThat(importance).hasDimensions(1, series.length());
    assertThat(Doubles.indexOf(importance[0], 1)).isBetween(384, 496);
  }

  @Test
  void longSeriesDrawAdviceAndShortOnesARefusal() {
    Dataset lengthy = Dataset.of(new double[2][2500], "a", "b");
    assertThat(ProximityForest.plus().warnings(lengthy))
        .singleElement()
        .asString()
        .contains("`spectrogram=256`", "`windowSize`", "pf-hybrid2");
    assertThat(ProximityForest.plus().preprocessing(BANDS).warnings(lengthy)).isEmpty();
    assertThatThrownBy(() -> ProximityForest.plus().preprocessing(BANDS).fit(Sines.of(6, 1)))
        .hasMessageContainingAll("`spectrogram=64`", "the longest has 48");
  }
}
