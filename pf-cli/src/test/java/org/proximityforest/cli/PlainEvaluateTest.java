package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainEvaluateTest extends WithFiles {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err));

  private static String withoutTimes(Object printed) {
    return printed.toString().replaceAll(" time .*|Seconds\":[^,]*", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--trees=1",
        "--trees 1 --json --seed -3",
        "--classifier pf2 --candidates 1 --trees 2 --threads=1"
      })
  void printsWhatPicocliWould(String options) throws IOException {
    Path train = file("train.tsv", pf("generate", "cbf", "--count=12", "--length=9").out());
    String others = pf("generate", "cbf", "--count=90", "--length=9", "--seed=1").out();
    Path test = file("test.tsv", others + "odd\t1\tNaN\t3\t4\t5\t6\t7\t8\t9");
    List<String> args = new ArrayList<>(List.of("evaluate", train.toString(), test.toString()));
    args.addAll(List.of(options.split(" ")));

    assertThat(PlainEvaluate.tryToRun(args.toArray(String[]::new), terminal)).isTrue();
    args.add("--normalize=none");
    Run parsed = pf(args.toArray()).succeeded();
    assertThat(withoutTimes(out)).isEqualTo(withoutTimes(parsed.out()));
    assertThat(err.toString()).contains("note", "warning").isEqualTo(parsed.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test a b",
        "evaluate a",
        "evaluate a b c",
        "evaluate - b",
        "evaluate a b --help",
        "evaluate a b --normalize=none",
        "evaluate a b --trees",
        "evaluate a b --trees=0",
        "evaluate a b --trees=1 --trees=2",
        "evaluate a b --trees=1:seed=2",
        "evaluate a b --threads=x",
        "evaluate a b --classifier=none"
      })
  void leavesAllElseToPicocli(String call) throws IOException {
    assertThat(PlainEvaluate.tryToRun(call.split(" "), terminal)).isFalse();
    assertThat(out.toString() + err).isEmpty();
  }
}
