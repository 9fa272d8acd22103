package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.common.collect.Sets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static Set<String> commands() {
    return Sets.difference(Commands.parserFor().getSubcommands().keySet(), Set.of("help"));
  }

  @Test
  void theOverviewListsEveryCommand() {
    assertThat(pf().succeeded().out())
        .contains(commands())
        .isEqualTo(pf("--help").succeeded().out());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasExamplesThatParse(String command) {
    String help = pf(command, "--help").succeeded().out();
    assertThat(pf("help", command).succeeded().out()).isEqualTo(help);
    assertThat(help).contains("Examples:", "pf " + command);
    List<String> examples =
        help.substring(help.indexOf("Examples:"))
            .replace("\\\n", "")
            .lines()
            .map(String::strip)
            .toList();
    for (String example : examples) {
      if (example.startsWith("pf ")) {
        String[] words =
            Arrays.stream(example.split("[|>]", -1)[0].strip().split(" +"))
                .skip(1)
                .toArray(String[]::new);
        assertThat(Commands.parserFor(words).parseArgs(words).hasSubcommand()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpIsShortAndLeadsToEveryOption(String command) {
    String help = pf(command, "--help").succeeded().out();
    assertThat(help.lines()).hasSizeLessThan(60);
    StringBuilder all = new StringBuilder(help);
    for (String topic : List.of("reading", "settings")) {
      all.append(help.contains("'pf help " + topic) ? pf("help", topic).succeeded().out() : "");
    }
    assertThat(all.toString()).doesNotContainPattern("pf-hybrid\\b");
    assertThat(Commands.parserFor().getSubcommands().get(command).getCommandSpec().options())
        .allSatisfy(
            option ->
                assertThat(all.toString())
                    .containsPattern(" " + option.longestName() + "[=\\s\\[]"));
  }

  @Test
  void aCallBuildsOnlyItsOwnCommand() {
    assertThat(Commands.parserFor("train", "x").getSubcommands()).containsOnlyKeys("train");
  }

  @Test
  void aWrongCallGetsASuggestion() {
    pf("evalute").failed(2, "evalute", "evaluate", "pf --help");
    pf("evaluate", "a", "b", "--tress", "5").failed(2, "--trees", "pf evaluate --help");
    pf("train", "a").failed(2, "--output");
  }

  @Test
  void aFailedWriteToStandardOutputIsAnError() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(new String[] {"generate", "cbf", "--count=1"}, full, err);
    new Run(status, "", err.toString(UTF_8)).failed(1, "standard output", "No space left");
  }

  @Test
  void theDemoComparesTheForests() {
    assertThat(pf("demo").succeeded().out())
        .containsPattern("\\npf-hybrid2 +(0\\.9|1\\.0)")
        .containsPattern("\\npf +(0\\.9|1\\.0)")
        .containsPattern("\\npf\\+ +(0\\.9|1\\.0)");
  }
}
