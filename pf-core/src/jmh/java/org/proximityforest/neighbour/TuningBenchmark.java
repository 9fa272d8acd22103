package org.proximityforest.neighbour;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.distances.Vectorization;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.model.Execution;

/**
 * Times tuning against measuring every pair under every setting with the scalar distance, on the
 * same threads. The plain search takes so long that it is timed on a sample of the settings.
 *
 * <p>Arguments: a training file, then optionally the settings to sample for each γ, and
 * classifiers.
 */
public final class TuningBenchmark {
  private static final int DEFAULT_SAMPLE = 2;
  private static final List<String> DEFAULT_CLASSIFIERS = List.of("nn-dtw+", "nn-adtw+");

  /** CPU time is the whole process's, so it includes compiling. */
  private record Seconds(double wall, double cpu) {
    static Seconds of(Runnable job) {
      Seconds start = now();
      job.run();
      Seconds end = now();
      return new Seconds(end.wall - start.wall, end.cpu - start.cpu);
    }

    private static Seconds now() {
      long cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
      return new Seconds(System.nanoTime() / 1e9, cpu / 1e9);
    }

    Seconds plus(Seconds other, double weight) {
      return new Seconds(wall + weight * other.wall, cpu + weight * other.cpu);
    }
  }

  private TuningBenchmark() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      throw new IllegalArgumentException("name a training file with -Dbenchmark.args=FILE");
    }
    Dataset train = Datasets.read(Path.of(args[0]));
    int sample = args.length > 1 ? Integer.parseInt(args[1]) : DEFAULT_SAMPLE;
    List<String> names =
        args.length > 2 ? List.of(args).subList(2, args.length) : DEFAULT_CLASSIFIERS;
    Execution execution = Execution.onAllCores();
    System.out.printf(
        Locale.ROOT,
        "%s on %d threads; %s%nThe plain search is timed on %d evenly spread settings for each"
            + " gamma, and scaled up to the whole grid.%n",
        train,
        execution.threads(),
        Vectorization.describe(),
        sample);
    for (String name : names) {
      Seconds fast = Seconds.of(() -> NeighbourTrainer.of(name).fit(train, execution));
      Seconds plain = timePlainSearch(name, train, sample, Workers.of(execution));
      print(name, "wall", fast.wall(), plain.wall());
      print(name, "CPU", fast.cpu(), plain.cpu());
    }
  }

  private static Seconds timePlainSearch(String name, Dataset train, int sample, Workers workers) {
    NeighbourSettings settings = NeighbourSettings.parse(name);
    References references = References.of(train, settings);
    Seconds total = new Seconds(0, 0);
    for (double gamma : settings.gammas()) {
      List<Measure> grid = PlainSearch.grid(settings, references, gamma);
      int parts = Math.min(sample, grid.size());
      for (int part = 0; part < parts; part++) {
        List<Measure> middle = List.of(grid.get((2 * part + 1) * grid.size() / (2 * parts)));
        Seconds one = Seconds.of(() -> PlainSearch.count(references, middle, workers));
        total = total.plus(one, (double) grid.size() / parts);
      }
    }
    return total;
  }

  private static void print(String name, String clock, double fast, double plain) {
    System.out.printf(
        Locale.ROOT,
        "%-8s %-4s fast %6.1f s, plain %6.0f s (estimated): %.0f times faster%n",
        name,
        clock,
        fast,
        plain,
        plain / fast);
  }
}
