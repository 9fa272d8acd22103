package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.proximityforest.testing.SharedData;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Holds the commands, their options and their output fields to {@code interface.txt}. Scripts rely
 * on each line of that file, so a line may be added but never changed or removed.
 */
class ReleasedInterfaceTest extends WithFiles {
  private final Set<String> found = new TreeSet<>();

  @Test
  void isExactlyWhatIsPromised() throws IOException {
    Commands.parserFor()
        .getSubcommands()
        .forEach((name, parser) -> listOptions(name, parser.getCommandSpec()));
    listOutputFields();
    listRegressionFields();
    List<String> promised = Resources.readLines(Resources.getResource("interface.txt"), UTF_8);
    assertThat(found).as("all that was released is still there").containsAll(promised);
    assertThat(promised).as("interface.txt lists all that is new").containsAll(found);
  }

  private void listOptions(String name, CommandSpec command) {
    found.add(
        name
            + " takes "
            + command.positionalParameters().stream().map(one -> one.arity().toString()).toList());
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        found.add(
            name
                + " "
                + flag
                + (option.arity().min() > 0 ? " VALUE" : "")
                + (option.required() ? " (required)" : ""));
      }
    }
  }

  private void listOutputFields() throws IOException {
    Path data = lowAndHigh();
    Path model = folder.resolve("model.pf");
    for (String classifier :
        List.of("nn-dtw", "nn-adtw", "pf-hybrid:trees=2", "pf+:trees=20:measures=dtw")) {
      pf("train", data, "-o", model, "--classifier", classifier).succeeded();
      listJson("inspect", model);
    }
    Path recording = file("day.csv", "time,x,y,label", "0,1,2,a", "1,2,1,a", "2,8,9,b", "3,9,8,b");
    Path windows = folder.resolve("windows.pf");
    pf("train", recording, "-o", windows, "--window-size=2", "--trees=2").succeeded();
    listJson("inspect", windows);
    Path groups = file("groups.txt", "ann", "bo", "cy", "ann");
    pf(
            "train",
            data,
            "-o",
            folder.resolve("groups.pf"),
            "--classifier=pf-hybrid2",
            "--groups",
            groups)
        .succeeded();
    listJson("inspect", folder.resolve("groups.pf"));
    listJson("inspect", recording, "--window-size=2");
    found.add(
        "predict prints "
            + pf("predict", windows, recording, "--probabilities", "--ids")
                .out()
                .lines()
                .findFirst()
                .orElseThrow());
    Path night = file("night.csv", "time,x,y,label", "0,1,3,a", "1,2,1,a");
    found.add(
        "map prints "
            + pf("map", windows, night, "--with-label", "--ids", "--nearest=1")
                .out()
                .lines()
                .findFirst()
                .orElseThrow());
    listJson("inspect", data);
    listJson("test", model, data);
    listJson("explain", model, data, "--index=0", "--tree=0");
    listJson("evaluate", data, data, "--sample-fraction=0.5");
    listJson("evaluate", data, "--folds=2");
    listJson("evaluate", data, "--folds=2", "--groups", groups);
    listJson("test", model, data, "--groups", groups);
    listJson("suspects", data);
    Path study = SharedData.projectRoot().resolve("pf-cli/src/test/resources/study-v1");
    listJson("report", study.resolve("results"), "-o", folder.resolve("report"));
    listJson(
        "compare",
        study.resolve("archive"),
        "--classifiers=A=nn-ed,B=nn-ed",
        "--resamples=2",
        "-o",
        folder.resolve("study"));
    Path paper = folder.resolve("paper");
    pf(
            "reproduce",
            study.resolve("archive"),
            "--datasets=Waves",
            "--experiments=500-values",
            "-o",
            paper)
        .succeeded();
    found.add("reproduce writes " + Files.readAllLines(paper.resolve("claims.csv")).get(0));
    Path hybrid = folder.resolve("groups.pf");
    listJson("test", hybrid, data, "--unknown-below=0", "--importance");
    listJson("explain", hybrid, data, "--index=0");
    listJson(
        "evaluate",
        recording,
        recording,
        "--window-size=2",
        "--classifier=pf-hybrid2",
        "--smooth=2",
        "--unknown-below=0",
        "--importance");
    found.add(
        "predict prints "
            + pf("predict", hybrid, data, "--familiarity").out().lines().findFirst().orElseThrow());
    found.add(
        "predict prints "
            + pf("predict", windows, recording, "--segments", "--ids")
                .out()
                .lines()
                .findFirst()
                .orElseThrow());
    found.add(
        "predict prints "
            + pf("predict", model, data, "--probabilities")
                .succeeded()
                .out()
                .lines()
                .findFirst()
                .orElseThrow());
  }

  private void listRegressionFields() throws IOException {
    Path data = file("a.ts", "@targetLabel true", "@data", "1,2:1", "2,3:2", "5,6:6", "6,8:7");
    Path model = folder.resolve("numbers.pf");
    pf("train", data, "-o", model, "--trees=2").succeeded();
    listJson("inspect", data);
    listJson("inspect", model);
    listJson("explain", model, data, "--index=0");
    String[] all = {"--interval=0.5", "--importance", "--groups=" + folder.resolve("groups.txt")};
    listJson("test", model, data, all[0], all[1], all[2]);
    listJson("evaluate", data, "--folds=3", all[0], all[1], all[2]);
    found.add(
        "predict prints "
            + pf("predict", model, data, all[0])
                .succeeded()
                .out()
                .lines()
                .findFirst()
                .orElseThrow());
  }

  private void listJson(String command, Object... arguments) {
    listMembers(
        command + " prints ", pf(Lists.asList(command, "--json", arguments).toArray()).json());
  }

  private void listMembers(String path, JsonElement value) {
    if (value.isJsonObject()) {
      for (Map.Entry<String, JsonElement> member : value.getAsJsonObject().entrySet()) {
        listMembers(path + "." + member.getKey(), member.getValue());
      }
    } else if (value.isJsonArray()) {
      found.add(path + ": array");
      value.getAsJsonArray().forEach(element -> listMembers(path + "[]", element));
    } else if (value instanceof JsonPrimitive primitive) {
      found.add(
          path
              + (primitive.isNumber()
                  ? ": number"
                  : primitive.isString() ? ": text" : ": boolean"));
    }
  }
}
