package org.proximityforest.spark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.model.Execution;
import org.proximityforest.study.internal.LocalRunner;

/** Small archives, and the results of comparing on them. */
final class Studies {
  /** Runs the jobs as pf compare does. */
  static final CompareCommand.Runner LOCALLY =
      (plan, log) ->
          LocalRunner.run(List.of(plan), ReadOptions.defaults(), Execution.onThreads(1), log);

  record Run(int status, String text) {}

  private Studies() {}

  static Path archive(Path folder, String... names) throws IOException {
    Files.createDirectories(folder);
    for (String name : names) {
      write(folder.resolve(name + "_TRAIN.tsv"), Frames.numbered(12, 16, name.hashCode()));
      write(folder.resolve(name + "_TEST.tsv"), Frames.numbered(9, 16, name.hashCode() + 99));
    }
    return folder;
  }

  private static void write(Path file, Dataset data) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < data.size(); row++) {
      text.append(data.label(row));
      for (double value : data.series(row).values(0)) {
        text.append('\t').append(value);
      }
      text.append('\n');
    }
    Files.writeString(file, text);
  }

  static Run compare(CompareCommand.Runner runner, Object... args) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text, true);
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    return new Run(CompareCommand.run(words, runner, writer, writer), text.toString());
  }

  /** Returns each file's text by its name, without the times that a result holds. */
  static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString(),
            Files.readString(file).replaceFirst(",\\d+,\\d+,-1,-1,", ",TIMES,"));
      }
    }
    return contents;
  }
}
