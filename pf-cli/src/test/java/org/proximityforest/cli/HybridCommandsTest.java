package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HybridCommandsTest extends WithFiles {
  private Path data;
  private Path model;

  @BeforeEach
  void train() {
    data = folder.resolve("cbf.tsv");
    model = folder.resolve("model.pf");
    pf("generate", "cbf", "--count=18", "--length=130", "-o", data).succeeded();
    pf("train", data, "-o", model, "--classifier=pf-hybrid", "--trees=15").succeeded();
  }

  @Test
  void inspectShowsEachView() {
    assertThat(pf("inspect", model).succeeded().out())
        .contains("pf-coarse-adtw")
        .containsPattern("pf-shapelets +3 +[01]\\.\\d{4} +\\d+");
    assertThat(pf("inspect", model, "--json").json().getAsJsonArray("views")).hasSize(8);
  }

  @Test
  void explainPlotsTheSeriesThatItResembles() {
    assertThat(pf("explain", model, data, "--index=1", "--tree=0", "-o", "-").succeeded().out())
        .contains("Predicted &apos;bell&apos;", "view=", "<svg")
        .doesNotContain("custom distance");
  }

  @Test
  void resumingKeepsThePresetsOwnSettings() {
    Path whole = folder.resolve("whole.pf");
    pf("train", data, "-o", model, "--resume", model, "--trees=+5").succeeded();
    pf("train", data, "-o", whole, "--classifier=pf-hybrid", "--trees=20").succeeded();
    assertThat(model).hasSameBinaryContentAs(whole);
  }
}
