package org.proximityforest.cli;

import java.io.OutputStream;
import java.nio.file.Path;

/**
 * Runs the everyday commands on a tiny dataset. The Unix launcher records the classes that this
 * loads in a class-data-sharing archive, which makes later starts much faster.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** Takes a folder for scratch files, and returns an exit status. */
  static int run(String folder) {
    String data = Path.of(folder, "data.tsv").toString();
    String model = Path.of(folder, "model.pf").toString();
    String[][] commands = {
      {"generate", "cbf", "--count=30", "--length=24", "-o", data},
      {"train", data, "--trees=20", "--seed=1", "--threads=2", "-o", model},
      {"test", model, data, "--json"},
      {"predict", model, data, "--probabilities"},
      {"evaluate", data, data, "--classifier=pf2", "--trees=5", "--normalize=z"},
      {"evaluate", data, data, "--trees=5"},
      {"evaluate", data, data, "--classifier=pf-hybrid2", "--trees=5"},
      {"inspect", model},
      {"inspect", data},
      {"distance", "dtw", data},
      {"--version"},
      {"--help"}
    };
    for (String[] command : commands) {
      int status = Main.run(command, OutputStream.nullOutputStream(), System.err);
      if (status != 0) {
        return status;
      }
    }
    return 0;
  }
}
