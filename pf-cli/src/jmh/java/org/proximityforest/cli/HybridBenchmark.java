package org.proximityforest.cli;

import static org.proximityforest.cli.Contestants.file;
import static org.proximityforest.cli.Contestants.ours;
import static org.proximityforest.cli.Contestants.print;
import static org.proximityforest.cli.Contestants.trainOnGenerated;

import com.google.common.io.CountingOutputStream;
import com.google.common.math.Quantiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.Series;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;
import org.proximityforest.testing.Allocation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times the hybrid forest against a peer and our other presets, and as its data grows. See
 * docs/internals/benchmarks.md.
 */
@Command(name = "hybrid")
public final class HybridBenchmark implements Callable<Integer> {
  private static final String HYBRID = "pf-hybrid2";

  private enum Part {
    PEER,
    RIVAL,
    GROWTH,
    SIZE,
    LATENCY,
    FAMILIARITY
  }

  @Parameters(description = "The part to run.", index = "0")
  private Part part;

  @Parameters(index = "1..*", description = "The datasets' folders.")
  private List<Path> datasets = List.of();

  @Option(names = "--peer", description = "The program to compare with.")
  private Path peer;

  @Option(names = "--rival", description = "Our own classifier to compare with.")
  private String rivalName = "pf+";

  @Option(names = "--threads")
  private int threads = Runtime.getRuntime().availableProcessors();

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new HybridBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.print(Finished.run(Map.of(), "./pf", "--version").output());
    switch (part) {
      case PEER, RIVAL -> race();
      case GROWTH -> growth();
      case SIZE -> size();
      case LATENCY -> latency();
      case FAMILIARITY -> familiarity();
    }
    return 0;
  }

  /** The peer reports its own seconds, which leave out its start-up; ours are the whole process. */
  private void race() throws IOException, InterruptedException {
    double logSum = 0;
    for (Path dataset : datasets) {
      Finished rival =
          part == Part.PEER
              ? new Contestants(peer).theirs("multirocket", dataset, Contestants.TREES, threads)
              : ours(Map.of(), rivalName, dataset, threads);
      double theirs = part == Part.PEER ? rival.field("seconds") : rival.seconds();
      Finished hybrid = ours(Map.of(), HYBRID, dataset, threads);
      logSum += Math.log(hybrid.seconds() / theirs);
      print(
          "%s: rival %.1f s (accuracy %.3f), hybrid %.1f s (%.3f), ratio %.3f",
          dataset.getFileName(),
          theirs,
          rival.field("accuracy"),
          hybrid.seconds(),
          hybrid.field("accuracy"),
          hybrid.seconds() / theirs);
    }
    print("Geometric mean of the ratios: %.3f", Math.exp(logSum / datasets.size()));
  }

  private void growth() throws IOException, InterruptedException {
    int[][][] ladders = {
      {{100, 128}, {1_000, 128}, {10_000, 128}, {100_000, 128}},
      {{300, 128}, {300, 1_280}, {300, 12_800}}
    };
    for (int[][] ladder : ladders) {
      double before = 0;
      for (int[] size : ladder) {
        double seconds = trainOnGenerated(HYBRID, size[0], size[1], threads);
        print("%,d series of length %,d: %.1f s", size[0], size[1], seconds);
        if (before > 0) {
          print("  %.1f times the last", seconds / before);
        }
        before = seconds;
      }
    }
  }

  private void size() throws IOException {
    for (Path dataset : datasets) {
      CountingOutputStream bytes = new CountingOutputStream(OutputStream.nullOutputStream());
      ProximityForest.hybrid2().fit(Datasets.read(file(dataset, "TRAIN"))).save(bytes);
      print("%s: %.1f MB", dataset.getFileName(), bytes.getCount() / 1e6);
    }
  }

  private void latency() throws IOException {
    for (Path dataset : datasets) {
      Dataset train = Datasets.read(file(dataset, "TRAIN"));
      Dataset test = Datasets.read(file(dataset, "TEST"));
      for (ForestTrainer trainer : List.of(ProximityForest.plus(), ProximityForest.hybrid2())) {
        ProximityForest model = trainer.fit(train);
        double[] micros = Contestants.latencies(model, test.series());
        print(
            "%s, %s: a median of %.0f microseconds for one series, and %.0f KB allocated",
            dataset.getFileName(),
            trainer.getName(),
            Quantiles.median().compute(micros),
            bytesOfOnePrediction(model, test) / 1e3);
      }
    }
  }

  /** The two take turns, and the first rounds only warm up. */
  private void familiarity() throws IOException {
    Execution execution = Execution.onThreads(threads);
    for (Path dataset : datasets) {
      ProximityForest model = ProximityForest.hybrid2().fit(Datasets.read(file(dataset, "TRAIN")));
      List<Series> test = Datasets.read(file(dataset, "TEST")).series();
      double[] ratios = new double[9];
      for (int round = -3; round < ratios.length; round++) {
        long start = System.nanoTime();
        model.answer(test, Set.of(Answers.Kind.LABELS), execution);
        long middle = System.nanoTime();
        model.answer(test, Set.of(Answers.Kind.LABELS, Answers.Kind.FAMILIARITY), execution);
        ratios[Math.max(0, round)] = (double) (System.nanoTime() - middle) / (middle - start);
      }
      print(
          "%s: with familiarity, labels take %.2f times as long",
          dataset.getFileName(), Quantiles.median().compute(ratios));
    }
  }

  private static long bytesOfOnePrediction(ProximityForest model, Dataset test) {
    return Allocation.of(() -> test.series().forEach(model::predict)) / test.size();
  }
}
