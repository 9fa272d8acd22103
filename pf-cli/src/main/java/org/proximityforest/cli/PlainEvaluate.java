package org.proximityforest.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Trainer;

/**
 * Runs {@code pf evaluate TRAIN TEST} with its commonest options but without picocli, which takes
 * as long to start as a small dataset takes to train. Any other call, and any wrong one, is left to
 * picocli.
 */
final class PlainEvaluate {
  private static final List<String> OPTIONS =
      List.of("--classifier", "--threads", "--trees", "--candidates", "--seed");

  private final List<String> files = new ArrayList<>();
  private final Map<String, String> options = new LinkedHashMap<>();
  private boolean json;

  private PlainEvaluate() {}

  /** Runs the call and returns true, or does nothing and returns false. */
  static boolean tryToRun(String[] args, Terminal terminal) throws IOException {
    if (args.length == 0 || !args[0].equals("evaluate")) {
      return false;
    }
    PlainEvaluate call = new PlainEvaluate();
    return call.parse(args) && call.run(terminal);
  }

  private boolean parse(String[] args) {
    for (int i = 1; i < args.length; i++) {
      String[] option = args[i].split("=", 2);
      if (!args[i].startsWith("-")) {
        files.add(args[i]);
      } else if (args[i].equals("--json") && !json) {
        json = true;
      } else if (OPTIONS.contains(option[0]) && (option.length == 2 || i + 1 < args.length)) {
        String value = option.length == 2 ? option[1] : args[++i];
        if (value.contains(":") || options.put(option[0].substring("--".length()), value) != null) {
          return false;
        }
      } else {
        return false;
      }
    }
    return files.size() == 2;
  }

  private boolean run(Terminal terminal) throws IOException {
    String name = options.remove("classifier");
    String threads = options.remove("threads");
    Trainer<?> trainer;
    Execution execution;
    try {
      trainer = ClassifierOptions.trainer(name == null ? ClassifierOptions.DEFAULT : name, options);
      execution =
          threads == null ? Execution.onAllCores() : Execution.onThreads(Integer.parseInt(threads));
    } catch (IllegalArgumentException wrongCall) {
      return false;
    }
    ReadOptions reading = ReadOptions.defaults().onNotice(terminal::note);
    Dataset train = Datasets.read(Path.of(files.get(0)), reading);
    Dataset test =
        Datasets.read(Path.of(files.get(1)), reading.expecting(train.shape(), train.classes()));
    new Jobs(terminal, execution)
        .trainAndTest(trainer, train, files.get(0), test, files.get(1))
        .print(terminal, json);
    return true;
  }
}
