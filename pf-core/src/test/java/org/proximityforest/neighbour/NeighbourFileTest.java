package org.proximityforest.neighbour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.ModelFileException;

class NeighbourFileTest {
  private static byte[] bytes(Classifier model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.save(out);
    return out.toByteArray();
  }

  /** Written by release 1.0.0, with nn-adtw+ on the four peaks of NearestNeighbourTest. */
  private static byte[] versionOne() throws IOException {
    try (InputStream in = NeighbourFileTest.class.getResourceAsStream("version-1.pf")) {
      return in.readAllBytes();
    }
  }

  private static NearestNeighbour load(byte[] file) throws IOException {
    return NearestNeighbour.load(new ByteArrayInputStream(file));
  }

  @ParameterizedTest
  @FieldSource("org.proximityforest.neighbour.internal.NeighbourPresets#NAMES")
  void aSavedModelIsTheSameModelOnAnyThreads(String name, @TempDir Path folder) throws IOException {
    Dataset train = AwkwardData.CHANNELS.generate(1, 30);
    NeighbourTrainer trainer = NeighbourTrainer.of(name + ":normalize=z:lengths=resample");
    NearestNeighbour model = trainer.fit(train, Execution.onThreads(1));
    model.save(folder.resolve("model.pf"));

    NearestNeighbour loaded = (NearestNeighbour) Classifiers.load(folder.resolve("model.pf"));

    List<Series> test = AwkwardData.CHANNELS.generate(2, 30).series();
    assertThat(loaded.predict(test)).isEqualTo(model.predict(test));
    assertThat(loaded.tunings()).isEqualTo(model.tunings());
    assertThat(bytes(loaded)).isEqualTo(bytes(trainer.fit(train, Execution.onThreads(4))));
  }

  @Test
  void opensFormatVersionOne() throws IOException {
    NearestNeighbour model = load(versionOne());
    assertThat(model.name()).isEqualTo("nn-adtw+");
    assertThat(model.classes()).containsExactly("high", "low");
    assertThat(model.gamma()).isEqualTo(1);
    assertThat(model.penalty().orElseThrow()).isBetween(0.0, 0.25);
    assertThat(model.tunings()).hasSize(5).allMatch(tuning -> tuning.accuracy() == 1);
    assertThat(model.predict(new double[] {0, 0, 4.9, 0, 0, 0}).label()).isEqualTo("high");
    assertThat(model.predict(new double[] {0, 0, 4.1, 0}).label()).isEqualTo("low");
  }

  @Test
  void refusesAFileCutAnywhere() throws IOException {
    byte[] file = versionOne();
    for (int length = 0; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatThrownBy(() -> load(cut)).isInstanceOf(ModelFileException.class);
    }
  }

  @Test
  void damageUnderAMatchingChecksumIsRefusedOrHarmless() throws IOException {
    byte[] original = versionOne();
    int end = original.length - Integer.BYTES;
    int refused = 0;
    for (int at = ModelFile.HEADER_BYTES; at < end; at++) {
      for (int value : new int[] {0, 1, 0x7f, 0xbf, 0xff}) {
        byte[] file = original.clone();
        file[at] = (byte) value;
        CRC32C checksum = new CRC32C();
        checksum.update(file, ModelFile.HEADER_BYTES, end - ModelFile.HEADER_BYTES);
        ByteBuffer.wrap(file).putInt(end, (int) checksum.getValue());
        try {
          NearestNeighbour model = load(file);
          assertThat(model.predict(new double[] {1, 2, 3}).label()).isIn(model.classes());
          assertThat(model.tunings()).allMatch(tuning -> tuning.accuracy() <= 1);
        } catch (ModelFileException e) {
          assertThat(e.reason()).isEqualTo(ModelFileException.Reason.CORRUPT);
          refused++;
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void isNotTakenForAForest() throws IOException {
    InputStream in = new ByteArrayInputStream(versionOne());
    assertThatThrownBy(() -> ProximityForest.load(in)).hasMessageContaining("Classifiers.load");
  }
}
