package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SuspectsCommandTest extends WithFiles {
  private static final String FEW = "--trees=30";
  private static final String DIRECT = "--measures=sqed";
  private static final String HALF = "--sample-fraction=0.5";

  /** Rows 0 to 9 are low and the others high, but row 3 is labelled high. */
  private Path oneWrongLabel() throws IOException {
    return file(
        "train.tsv",
        IntStream.range(0, 20)
            .mapToObj(
                row ->
                    (row < 10 && row != 3 ? "low" : "high")
                        + (row < 10 ? "\t0.5" : "\t9.5").repeat(row + 1)
                        + (row < 10 ? "\t1.5" : "\t8.5").repeat(20 - row))
            .toArray(String[]::new));
  }

  @Test
  void theWrongLabelComesFirstWithOrWithoutASavedModel() throws IOException {
    Path train = oneWrongLabel();
    Path model = folder.resolve("model.pf");
    pf("train", train, "-o", model, FEW, DIRECT, HALF).succeeded();

    String table = pf("suspects", train, FEW, DIRECT, "--top=2").succeeded().out();
    assertThat(table).hasLineCount(3).containsPattern("label\n3 +high +1.00 +low +1.00 +[24] +low");
    assertThat(pf("suspects", model, train, "--top=2").succeeded().out()).isEqualTo(table);
    JsonObject json = pf("suspects", model, train, "--top=99", "--json").json();
    assertThat(json.getAsJsonArray("suspects")).hasSize(20);
    assertThat(json.getAsJsonArray("suspects").get(0).toString())
        .startsWith("{\"row\":3,\"label\":\"high\",\"score\":1.0,\"resembles\":\"low\"");
  }

  @Test
  void trainAndEvaluateReportOutOfBagAccuracyOnlyForSubsamples() throws IOException {
    Path train = lowAndHigh();
    Path model = folder.resolve("model.pf");
    assertThat(pf("train", train, "-o", model, FEW, DIRECT, HALF).succeeded().out())
        .contains("Out-of-bag accuracy: 1.0000 (4 of 4)");
    JsonObject json = pf("evaluate", train, train, FEW, DIRECT, HALF, "--json").json();
    assertThat(json.get("outOfBagAccuracy").getAsDouble()).isOne();
    assertThat(pf("evaluate", train, train, FEW, "--json").json().has("outOfBagAccuracy"))
        .isFalse();

    Run tooSmall = pf("train", train, "-o", model, FEW, "--sample-fraction=0.7").succeeded();
    assertThat(tooSmall.out()).doesNotContain("Out-of-bag");
    assertThat(tooSmall.err()).contains("4 of 4 series cannot be judged");
  }

  @Test
  void whatCannotBeJudgedIsRefusedWithAWayOut() throws IOException {
    Path train = lowAndHigh();
    Path model = model(train);
    pf("suspects", model, train).failed(2, "every tree", "--sample-fraction 0.5");
    pf("suspects", model).failed(2, "is a model");
    pf("suspects", model, train, FEW).failed(2, "has its settings");
    pf("suspects", train, "--sample-fraction=1").failed(2, "below 1");
    pf("suspects", file("lonely.csv", "a,1,2", "b,3,4"), FEW).failed(1, "cannot be judged");
    pf("train", train, "-o", model, FEW, HALF).succeeded();
    pf("suspects", model, file("other.csv", "low,1,1,1,1", "high,9,9,9,9"))
        .failed(1, "other.csv", "2 series instead of 4");
  }
}
