package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A finished process, with its wall-clock time from start to exit. */
record Finished(double seconds, String output) {
  static Finished run(Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    List<String> words = Arrays.stream(command).map(String::valueOf).toList();
    // Notes would bury the figures, so they are shown only after a failure.
    Path notes = Files.createTempFile("pf-notes", ".txt");
    try {
      ProcessBuilder builder = new ProcessBuilder(words).redirectError(notes.toFile());
      builder.environment().putAll(environment);
      long start = System.nanoTime();
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(
            words + " ended with status " + process.exitValue() + "\n" + Files.readString(notes));
      }
      return new Finished((System.nanoTime() - start) / 1e9, output);
    } finally {
      Files.delete(notes);
    }
  }

  /** Returns a number from the JSON object that the process printed. */
  double field(String name) {
    return JsonParser.parseString(output).getAsJsonObject().get(name).getAsDouble();
  }
}
