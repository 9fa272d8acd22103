package org.proximityforest.cli;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.proximityforest.data.Series;
import org.proximityforest.model.Classifier;

/** Runs our launcher, or a peer program, on a dataset's folder in the UCR layout. */
record Contestants(Path peer) {
  static final int TREES = 100;

  static Path file(Path dataset, String part) {
    return dataset.resolve(dataset.getFileName() + "_" + part + ".tsv");
  }

  static Finished ours(
      Map<String, String> environment, String classifier, Path dataset, int threads)
      throws IOException, InterruptedException {
    return evaluate(Path.of("./pf"), environment, classifier, dataset, threads);
  }

  static Finished evaluate(
      Path launcher, Map<String, String> environment, String classifier, Path dataset, int threads)
      throws IOException, InterruptedException {
    return Finished.run(
        environment,
        launcher,
        "evaluate",
        file(dataset, "TRAIN"),
        file(dataset, "TEST"),
        "--json",
        "--classifier=" + classifier,
        "--threads=" + threads);
  }

  /** Times testing alone. The launcher trains the model first, unless it has done so before. */
  static Finished test(
      Path launcher, Map<String, String> environment, String classifier, Path dataset, int threads)
      throws IOException, InterruptedException {
    Path models = Files.createDirectories(launcher.resolveSibling("target/benchmark-models"));
    Path model = models.resolve(dataset.getFileName() + "-" + classifier + ".pf");
    if (!Files.exists(model)) {
      Finished.run(
          environment,
          launcher,
          "train",
          file(dataset, "TRAIN"),
          "--classifier=" + classifier,
          "-o",
          model);
    }
    return Finished.run(
        environment,
        launcher,
        "test",
        model,
        file(dataset, "TEST"),
        "--json",
        "--threads=" + threads);
  }

  /** Returns the seconds of training on generated series in a 2 GB heap. */
  static double trainOnGenerated(String classifier, int count, int length, int threads)
      throws IOException, InterruptedException {
    Path train = Files.createTempFile("pf-train", ".tsv");
    Path test = Files.createTempFile("pf-test", ".tsv");
    try {
      generate(100, length, 1, test);
      generate(count, length, 2, train);
      return Finished.run(
              Map.of("JAVA_OPTS", "-Xmx2g"),
              "./pf",
              "evaluate",
              train,
              test,
              "--json",
              "--classifier=" + classifier,
              "--threads=" + threads)
          .field("trainSeconds");
    } finally {
      Files.delete(train);
      Files.delete(test);
    }
  }

  private static void generate(int count, int length, int seed, Path file)
      throws IOException, InterruptedException {
    Finished.run(
        Map.of(),
        "./pf",
        "generate",
        "cbf",
        "--count=" + count,
        "--length=" + length,
        "--seed=" + seed,
        "-o",
        file);
  }

  /** Returns the microseconds that each series takes by itself, in this JVM. */
  static double[] latencies(Classifier model, List<Series> test) {
    double[] micros = new double[test.size()];
    // A service runs for long, so the passes of the first ten seconds are not counted.
    for (long begin = System.nanoTime(); System.nanoTime() - begin < 10e9; ) {
      for (int i = 0; i < micros.length; i++) {
        long start = System.nanoTime();
        model.predict(test.get(i));
        micros[i] = (System.nanoTime() - start) / 1e3;
      }
    }
    return micros;
  }

  @FormatMethod
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  Finished theirs(String classifier, Path dataset, int trees, int threads)
      throws IOException, InterruptedException {
    return Finished.run(
        Map.of(), peer, classifier, file(dataset, "TRAIN"), file(dataset, "TEST"), trees, threads);
  }

  Finished theirLatency(Path dataset) throws IOException, InterruptedException {
    return Finished.run(
        Map.of(), peer, "pf+", file(dataset, "TRAIN"), file(dataset, "TEST"), TREES, 1, "latency");
  }
}
