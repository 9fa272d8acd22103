package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PredictCommandTest extends WithFiles {
  @Test
  void printsLabelsAndProbabilities() throws IOException {
    Path model = model(lowAndHigh());
    Path series = file("new.csv", "8,9,8,9", "0,1,0,1");
    assertThat(pf("predict", model, series, "--no-labels").succeeded().out())
        .isEqualTo("index,predicted\n0,high\n1,low\n");
    Path csv = folder.resolve("out.csv");
    assertThat(
            pf("predict", model, series, "--no-labels", "--probabilities", "-o", csv)
                .succeeded()
                .out())
        .isEmpty();
    assertThat(csv).hasContent("index,predicted,high,low\n0,high,1,0\n1,low,0,1\n");
  }

  @Test
  void labelsStayText() throws IOException {
    Path train =
        file(
            "train.tsv", "-1\t0\t0", "=1+1\t10\t10", "a,b\t20\t20", "größer\t30\t30", "@x\t40\t40");
    assertThat(pf("predict", model(train), train, "--probabilities").succeeded().out().lines())
        .containsExactly(
            "index,predicted,-1,'=1+1,'@x,\"a,b\",größer",
            "0,-1,1,0,0,0,0",
            "1,'=1+1,0,1,0,0,0",
            "2,\"a,b\",0,0,0,1,0",
            "3,größer,0,0,0,0,1",
            "4,'@x,0,0,1,0,0");
  }

  @Test
  void theIndexRunsOnAcrossBatches() throws IOException {
    Path many = file("many.csv", "low,0,1,0,1\n".repeat(9000) + "high,8,9,8,9");
    assertThat(pf("predict", model(lowAndHigh()), many).succeeded().out())
        .hasLineCount(9002)
        .endsWith("8999,low\n9000,high\n");
  }

  @Test
  void aFaultLateInTheInputLeavesTheOldOutput() throws IOException {
    Path many = file("many.csv", "low,0,1,0,1\n".repeat(9000) + "low,0,oops,0,1");
    Path old = file("old.csv", "precious");
    pf("predict", model(lowAndHigh()), many, "-o", old).failed(1, "many.csv", "9001");
    assertThat(old).hasContent("precious");
    assertThat(folder.toFile().list()).containsOnly("many.csv", "old.csv", "model.pf", "train.csv");
  }
}
