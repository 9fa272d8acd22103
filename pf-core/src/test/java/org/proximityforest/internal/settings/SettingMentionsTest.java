package org.proximityforest.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.internal.settings.SettingMentions.asFlags;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proximityforest.Classifiers;
import org.proximityforest.testing.SharedData;

class SettingMentionsTest {
  @Test
  void settingsBecomeFlagsAndOtherTextStays() {
    assertThat(
            asFlags(
                "pass `labelColumn=last`, `decimalMark=comma` or `noLabels`, not '`$1 b`' or `x`"))
        .isEqualTo("pass --label-column last, --decimal comma or --no-labels, not '`$1 b`' or `x`");
  }

  @Test
  void everySettingOfAClassifierHasAFlag() {
    assertThat(Classifiers.names().stream().flatMap(name -> Classifiers.settings(name).stream()))
        .allSatisfy(key -> assertThat(asFlags("`" + key + "`")).isEqualTo("--" + key));
  }

  @Test
  void noMessageHasAFlagOrASettingWithoutOne() throws IOException {
    try (Stream<Path> files =
        Files.walk(SharedData.projectRoot().resolve("pf-core/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String source = Files.readString(file);
        assertThat(source).as("%s", file).doesNotContainPattern("\".*--[a-z].*\"");
        assertThat(asFlags(source)).as("%s", file).doesNotContainPattern("`[a-z]\\S*`");
      }
    }
  }
}
