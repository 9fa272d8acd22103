package org.proximityforest.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Runs our launcher, or a peer program, on a dataset's folder in the UCR layout. */
record Contestants(Path peer) {
  static final int TREES = 100;

  static Path file(Path dataset, String part) {
    return dataset.resolve(dataset.getFileName() + "_" + part + ".tsv");
  }

  static Timed ours(
      Map<String, String> environment, String classifier, Path dataset, int trees, int threads)
      throws IOException, InterruptedException {
    return Timed.run(
        environment,
        "./pf",
        "evaluate",
        file(dataset, "TRAIN"),
        file(dataset, "TEST"),
        "--json",
        "--classifier=" + classifier,
        "--trees=" + trees,
        "--threads=" + threads);
  }

  Timed theirs(String classifier, Path dataset, int threads)
      throws IOException, InterruptedException {
    return Timed.run(
        Map.of(), peer, classifier, file(dataset, "TRAIN"), file(dataset, "TEST"), TREES, threads);
  }

  Timed theirLatency(Path dataset) throws IOException, InterruptedException {
    return Timed.run(
        Map.of(), peer, "pf+", file(dataset, "TRAIN"), file(dataset, "TEST"), TREES, 1, "latency");
  }
}
