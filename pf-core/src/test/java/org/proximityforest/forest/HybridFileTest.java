package org.proximityforest.forest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.forest.Shapes.bytes;

import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.ModelFuzzer;
import org.proximityforest.data.Dataset;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.model.Classifier;

class HybridFileTest {
  private static final int VERSION_AT = 11;

  /** Two classes keep the file small; two channels of unequal lengths use all of the format. */
  static ProximityForest trainStored(int version) {
    if (version == 5) {
      return ForestTrainer.of(
              "pf-hybrid2:trees=4:measures=pf-quantiles,pf-coarse-adtw:spectrogram=16:view-sample=16:shard-size=16")
          .fit(Sines.of(18, 1));
    }
    if (version == 4) {
      return ProximityForest.hybrid2()
          .trees(5)
          .measures("pf-quantiles", "pf-coarse-adtw")
          .fit(LevelTest.machines(3, 1).withLabelType("str"));
    }
    Dataset data = Shapes.of(1, 9, 2, 12, 0).select(0, 1, 3, 4, 6, 7);
    return version == 2
        ? ProximityForest.hybrid().trees(20).fit(data)
        : ProximityForest.hybrid2()
            .trees(20)
            .measures("pf-words", "pf-quantiles", "pf-coarse-adtw")
            .fit(data.withGroups(List.of("a", "a", "b", "b", "c", "c")));
  }

  static List<String> storedPredictions(Classifier model) {
    Dataset test =
        model.preprocessing().spectrogram().isPresent()
            ? Sines.of(6, 2)
            : model.labelType().isEmpty() ? Shapes.of(2, 12, 2, 12, 0) : LevelTest.machines(2, 2);
    return model.predict(test.series()).stream()
        .map(p -> p.label() + " " + Math.round(1e6 * p.probability(p.label())))
        .toList();
  }

  private static byte[] stored(int version) throws IOException {
    return Resources.toByteArray(Resources.getResource("models/forest-v" + version + ".pf"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void aStoredModelStillPredictsAsItDid(int version) throws IOException {
    assertThat(stored(version)[VERSION_AT]).isEqualTo((byte) version);
    assertThat(storedPredictions(Classifiers.load(new ByteArrayInputStream(stored(version)))))
        .isEqualTo(
            Resources.readLines(
                Resources.getResource("models/forest-v" + version + ".txt"), UTF_8));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void trainingGivesTheSameBytesOnEveryMachine(int version) throws IOException {
    assertThat(bytes(trainStored(version))).isEqualTo(stored(version));
  }

  /**
   * Those of pf-hybrid are from its release. The series are more than a sample holds, or long
   * enough for strides.
   */
  @ParameterizedTest
  @CsvSource({
    "pf-hybrid, 1100, 32, c44d510be3ec5f70",
    "pf-hybrid, 9, 300, c976e63e4df0dd1e",
    "pf-hybrid2, 30, 32, d422ecdf34208b3c",
    "pf-hybrid2, 9, 300, 2efca11ef78c2aea"
  })
  void wholePresetsKeepTheirBytes(String preset, int count, int length, String hash) {
    ProximityForest forest =
        ForestTrainer.of(preset).trees(3).fit(CylinderBellFunnel.of(length, 1).dataset(count));
    assertThat(Hashing.sha256().hashBytes(bytes(forest)).toString()).startsWith(hash);
  }

  @ParameterizedTest
  @CsvSource({
    "pf+, 1",
    "pf+:measures=pf-coarse-dtw, 2",
    "pf-hybrid:measures=dtw, 2",
    "pf-hybrid2:measures=dtw, 3",
    "pf+:normalize=center, 3",
    "pf+:normalize=recording, 3"
  })
  void aForestIsWrittenInTheOldestVersionThatHoldsIt(String settings, byte version) {
    assertThat(bytes(ForestTrainer.of(settings).trees(1).fit(Waves.of(6, 1, 0, 1)))[VERSION_AT])
        .isEqualTo(version);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf:trees=1", "nn-ed"})
  void theTypeOfTheLabelsIsStoredInTheFourthVersion(String name) throws IOException {
    byte[] file =
        Shapes.bytes(
            Classifiers.trainer(name).fit(Waves.of(6, 1, 0, 1).withLabelType("bool").select(0, 1)));
    assertThat(file[VERSION_AT]).isEqualTo((byte) 4);
    assertThat(Classifiers.load(new ByteArrayInputStream(file)).labelType()).isEqualTo("bool");
  }

  @Test
  void wordsNeedTheSecondPreset() {
    assertThatThrownBy(() -> ProximityForest.hybrid().measures("pf-words"))
        .hasMessage("the measure pf-words needs the classifier pf-hybrid2");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void forgedContentIsRefusedOrHarmless(int version) throws IOException {
    byte[] file = stored(version);
    // Counts and indices are a tiny part of the file, and start with three zeros.
    int[] fields =
        IntStream.range(31, file.length)
            .filter(i -> file[i - 3] == 0 && file[i - 2] == 0 && file[i - 1] == 0 && file[i] != 0)
            .toArray();
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      byte[] forged = file.clone();
      forged[
              fields[random.nextInt(trial % 2 == 0 ? 40 : fields.length)]
                  - random.nextInt(2) * random.nextInt(4)] =
          (byte) (random.nextBoolean() ? random.nextInt(8) : random.nextInt());
      assertThatCode(() -> ModelFuzzer.fuzzerTestOneInput(forged))
          .as("trial %d", trial)
          .doesNotThrowAnyException();
    }
  }
}
