package org.proximityforest.cli;

import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Small files for tests of commands. */
abstract class WithFiles {
  @TempDir Path folder;

  Path file(String name, String... lines) throws IOException {
    return Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
  }

  /** Two classes that no measure could confuse. */
  Path lowAndHigh() throws IOException {
    return file("train.csv", "low,0,1,0,1", "low,1,0,1,0", "high,8,9,8,9", "high,9,8,9,8");
  }

  Path model(Path train) {
    Path model = folder.resolve("model.pf");
    pf("train", train, "-o", model, "--trees=4", "--measures=dtw").succeeded();
    return model;
  }
}
