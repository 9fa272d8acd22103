package org.proximityforest.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Runs our launcher, or a peer program, on a dataset's folder in the UCR layout. */
record Contestants(Path peer) {
  private static final int TREES = 100;

  static Path file(Path dataset, String part) {
    return dataset.resolve(dataset.getFileName() + "_" + part + ".tsv");
  }

  static Finished ours(
      Map<String, String> environment, String classifier, Path dataset, int threads)
      throws IOException, InterruptedException {
    return Finished.run(
        environment,
        "./pf",
        "evaluate",
        file(dataset, "TRAIN"),
        file(dataset, "TEST"),
        "--json",
        "--classifier=" + classifier,
        "--trees=" + TREES,
        "--threads=" + threads);
  }

  Finished theirs(String classifier, Path dataset, int threads)
      throws IOException, InterruptedException {
    return Finished.run(
        Map.of(), peer, classifier, file(dataset, "TRAIN"), file(dataset, "TEST"), TREES, threads);
  }

  Finished theirLatency(Path dataset) throws IOException, InterruptedException {
    return Finished.run(
        Map.of(), peer, "pf+", file(dataset, "TRAIN"), file(dataset, "TEST"), TREES, 1, "latency");
  }
}
