package org.proximityforest.forest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.proximityforest.forest.Shapes.bytes;

import com.google.common.io.Resources;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.Classifiers;
import org.proximityforest.ModelFuzzer;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.ModelFileException;
import org.proximityforest.model.ModelFileException.Reason;

class ForestFileTest {
  private static final String SETTINGS =
      "pf+adtw:trees=24:candidates=1:gammas=1/3,1/2,2/3,1,1.5,2:normalize=z:lengths=keep";
  private static final Dataset TEST = Shapes.of(2, 12, 2, 5, 0);

  @TempDir Path folder;

  /** Series 0 is there twice with different labels, which makes mixed leaves. */
  static ProximityForest train() {
    Dataset data = Shapes.of(1, 6, 2, 5, 0).select(0, 1, 2, 3, 4, 5, 0);
    return ForestTrainer.of(SETTINGS)
        .fit(Dataset.of(data.series(), Arrays.asList("a", "b", "größer", "a", "b", "größer", "b")));
  }

  private static byte[] version1() throws IOException {
    return Resources.toByteArray(Resources.getResource("models/forest-v1.pf"));
  }

  @Test
  void aVersion1ModelStillPredictsAsItDid() throws IOException {
    Classifier model = Classifiers.load(new ByteArrayInputStream(version1()));
    assertThat(
            model.predict(TEST.series()).stream()
                .map(p -> p.label() + " " + Math.round(1e6 * p.probability(p.label()))))
        .containsExactlyElementsOf(
            Resources.readLines(Resources.getResource("models/forest-v1.txt"), UTF_8));
  }

  @Test
  void trainingGivesTheSameBytesOnEveryMachine() throws IOException {
    assertThat(bytes(train())).isEqualTo(version1());
  }

  @Test
  void aModelSurvivesFilesAndStreams() throws IOException {
    ProximityForest forest = train();
    forest.save(folder.resolve("model.pf"));
    ProximityForest loaded = ProximityForest.load(folder.resolve("model.pf"));
    assertThat(loaded.predict(TEST.series())).isEqualTo(forest.predict(TEST.series()));
    assertThat(bytes(loaded)).isEqualTo(bytes(forest));

    InputStream followed = new ByteArrayInputStream(Bytes.concat(bytes(forest), new byte[] {42}));
    assertThat(Classifiers.load(followed).specification()).isEqualTo(forest.specification());
    assertThat(followed.read()).isEqualTo(42);
  }

  @Test
  void everyTruncationAndEveryChangedByteIsToldApart() throws IOException {
    byte[] file = version1();
    for (int at = 8; at < file.length; at += at < 64 || at > file.length - 20 ? 1 : 13) {
      assertThat(refusal(Arrays.copyOf(file, at)).reason()).isEqualTo(Reason.TRUNCATED);
      byte[] changed = file.clone();
      changed[at] ^= 4;
      assertThat(refusal(changed).reason()).isEqualTo(Reason.CORRUPT);
    }
  }

  @Test
  void foreignAndNewerFilesHaveErrorsOfTheirOwn() throws IOException {
    assertThat(refusal("1\t0.5\t0.7\n".getBytes(UTF_8)).reason()).isEqualTo(Reason.FOREIGN);
    assertThat(refusal(new byte[0])).hasMessageContaining("empty");
    byte[] newer = version1();
    newer[11] = 99;
    ModelFileException refusal = refusal(ModelFuzzer.resealed(newer));
    assertThat(refusal.reason()).isEqualTo(Reason.TOO_NEW);
    assertThat(refusal).hasMessageContainingAll("version 99", "up to 5");
  }

  @Test
  void aFileIsNamedInItsErrorAndMustEndWithItsModel() throws IOException {
    Path file = Files.write(folder.resolve("long.pf"), Bytes.concat(version1(), new byte[1]));
    assertThatIOException()
        .isThrownBy(() -> Classifiers.load(file))
        .withMessageContainingAll("long.pf", "follow its end");
  }

  @Test
  void aForgedLengthToPadToIsRefused() {
    Dataset data = Dataset.of(new double[][] {{1}, {5}}, "a", "b");
    ProximityForest forest = ForestTrainer.of("pf:trees=1:lengths=pad").fit(data);
    byte[] forged = bytes(forest);
    int longestAt = ModelFile.HEADER_BYTES + forest.specification().length() + 3 * Integer.BYTES;
    ByteBuffer.wrap(forged).putInt(longestAt, 10_000_000);
    assertThat(refusal(ModelFuzzer.resealed(forged))).hasMessageContaining("wrong length");
  }

  @Test
  void forgedContentIsRefusedOrHarmless() throws IOException {
    byte[] file = version1();
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      byte[] forged = file.clone();
      forged[random.nextInt(trial % 2 == 0 ? 300 : file.length)] =
          (byte) (random.nextBoolean() ? 0x7f : random.nextInt());
      assertThatCode(() -> ModelFuzzer.fuzzerTestOneInput(forged))
          .as("trial %d", trial)
          .doesNotThrowAnyException();
    }
  }

  private static ModelFileException refusal(byte[] file) {
    return catchThrowableOfType(
        ModelFileException.class, () -> Classifiers.load(new ByteArrayInputStream(file)));
  }
}
