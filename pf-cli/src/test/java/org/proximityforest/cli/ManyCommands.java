package org.proximityforest.cli;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs a file of commands for {@code .ci/platforms}, in one process, since an emulated Java is slow
 * to start. Each line has a file for standard output, and then the arguments.
 */
final class ManyCommands {
  private ManyCommands() {}

  public static void main(String[] args) throws IOException {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(line);
      String[] command = words.subList(1, words.size()).toArray(String[]::new);
      try (OutputStream out = Files.newOutputStream(Path.of(words.get(0)))) {
        if (Main.run(command, out, System.err) != 0) {
          throw new IllegalStateException("failed: " + line);
        }
      }
    }
  }
}
