package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.proximityforest.forest.ProximityForest;

class CheckpointIT extends WithFiles {
  @Test
  @Timeout(120)
  void aKilledTrainingResumesToTheSameForest() throws Exception {
    Path data = folder.resolve("data.tsv");
    Path model = folder.resolve("model.pf");
    pf("generate", "cbf", "--count=60", "--length=32", "-o", data).succeeded();
    Process process =
        Packaged.jar(folder)
            .and("train", data, "-o", model, "--trees=1000000", "--checkpoint-every=50ms")
            .start();
    try {
      while (!Files.exists(model)) {
        assertThat(process.isAlive()).isTrue();
        Thread.sleep(10);
      }
      long firstSize = Files.size(model);
      while (Files.size(model) == firstSize) {
        Thread.sleep(10);
      }
    } finally {
      assertThat(process.destroyForcibly().waitFor()).isNotZero();
    }

    int saved = ProximityForest.load(model).trees();
    assertThat(saved).isGreaterThan(1);
    Path whole = folder.resolve("whole.pf");
    pf("train", data, "-o", whole, "--trees", saved + 3).succeeded();
    pf("train", data, "-o", model, "--trees", saved + 3, "--resume", model).succeeded();
    assertThat(model).hasSameBinaryContentAs(whole);
  }
}
