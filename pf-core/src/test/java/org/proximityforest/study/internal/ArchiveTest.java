package org.proximityforest.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  @TempDir Path archive;

  private void pair(String stem, String extension) throws IOException {
    Files.createDirectories(archive.resolve(stem).getParent());
    Files.createFile(archive.resolve(stem + "_TRAIN" + extension));
    Files.createFile(archive.resolve(stem + "_TEST" + extension));
  }

  @Test
  void findsTheUsualLayouts() throws IOException {
    pair("Flat", ".csv.gz");
    pair("Gun_Point/Gun_Point", "");
    pair("UCRArchive_2018/Deep/Deep", ".tsv");
    pair("Motions/Motions", ".arff");
    pair("Motions/Motions", ".ts");
    pair("Motions/MotionsDimension1", ".arff");
    pair("Motions/._Motions", ".ts");
    pair("Wine/Wine", ".tsv");
    pair("Adjusted/Wine/Wine", ".tsv");
    pair("Wine/Picture", ".png");

    Map<String, DatasetFiles> found = Archive.datasets(archive);

    assertThat(found.keySet()).containsExactly("Deep", "Flat", "Gun_Point", "Motions", "Wine");
    assertThat(found.get("Motions").test()).endsWith("Motions_TEST.ts");
    assertThat(Path.of(found.get("Wine").train()))
        .isEqualTo(archive.resolve("Wine/Wine_TRAIN.tsv"));
  }

  @Test
  void keepsADatasetThatLacksAHalfSoThatItIsReported() throws IOException {
    Files.createFile(archive.resolve("Half_TRAIN.ts"));

    assertThat(Archive.datasets(archive).get("Half").test()).endsWith("Half_TEST.ts");
  }

  @Test
  void saysWhatItLookedFor() {
    assertThatThrownBy(() -> Archive.datasets(archive)).hasMessageContaining("Coffee_TRAIN.tsv");
    assertThatThrownBy(() -> Archive.datasets(archive.resolve("ucr.zip")))
        .hasMessageContaining("ucr.zip is not a folder");
  }
}
