package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.cli.commands.GenerateCommand;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.evaluation.CylinderBellFunnel;

class GenerateCommandTest extends WithFiles {
  @Test
  void theFileReadsBackAsTheGeneratorsSeries() throws IOException {
    Path file = folder.resolve("cbf.tsv");
    pf("generate", "cbf", "--count=7", "--length=20", "--seed=3", "-o", file).succeeded();
    Dataset read = Datasets.read(file);
    Dataset expected = CylinderBellFunnel.of(20, 3).dataset(7);
    assertThat(read.size()).isEqualTo(7);
    for (int i = 0; i < 7; i++) {
      assertThat(read.label(i)).isEqualTo(expected.label(i));
      assertThat(read.series(i).values(0))
          .containsExactly(expected.series(i).values(0), within(5e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.000012, 0.00001", "-0.000001, 0.00000", "-0.05, -0.05000", "9.999999, 10.00000"})
  void valuesHaveFiveDecimals(double value, String expected) {
    StringBuilder text = new StringBuilder();
    GenerateCommand.appendRounded(text, value);
    assertThat(text).hasToString(expected);
  }

  @Test
  void refusesWhatItCannotMake() {
    pf("generate", "sine").failed(2, "sine", "cbf");
    pf("generate", "cbf", "--count=0").failed(2, "--count");
    pf("generate", "cbf", "--length=0").failed(2, "--length");
  }
}
