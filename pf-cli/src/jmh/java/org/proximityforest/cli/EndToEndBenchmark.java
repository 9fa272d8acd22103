package org.proximityforest.cli;

import static org.proximityforest.cli.Contestants.file;
import static org.proximityforest.cli.Contestants.ours;
import static org.proximityforest.cli.Contestants.print;
import static org.proximityforest.cli.Contestants.trainOnGenerated;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.Series;
import org.proximityforest.forest.ProximityForest;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Times whole processes, one after another, and prints ratios. See docs/internals/benchmarks.md.
 */
@Command(name = "end-to-end")
public final class EndToEndBenchmark implements Callable<Integer> {
  private enum Part {
    SPEED,
    LONG,
    SMALL,
    LABELS,
    EMBEDDED,
    LATENCY,
    VECTOR,
    THREADS,
    ONE_TREE,
    STEADY,
    SCALE
  }

  private static final List<String> SPEED_SETS =
      List.of(
          "SwedishLeaf",
          "Lightning2",
          "PhalangesOutlinesCorrect",
          "FacesUCR",
          "OSULeaf",
          "ECG5000");
  private static final List<String> LONG_SETS = List.of("ACSF1", "Haptics", "Worms");
  private static final List<String> SMALL_SETS = List.of("GunPoint", "ItalyPowerDemand");
  private static final Map<String, String> DEFAULTS = Map.of();

  @Parameters(arity = "1..*", description = "Folders that hold the datasets' folders.")
  private List<Path> archives;

  @Option(names = "--peer", description = "The program to compare with.")
  private Path peer;

  @Option(names = "--commit", description = "An earlier commit to compare with.")
  private String commit;

  @Option(names = "--avx2", description = "Also race with 256-bit vectors.")
  private boolean alsoAvx2;

  @Option(names = "--runs", description = "How many runs a median of a race is taken from.")
  private int runs = 1;

  @Option(names = "--parts", split = ",")
  private List<Part> parts = List.of(Part.values());

  @Option(names = "--threads")
  private int threads = Runtime.getRuntime().availableProcessors();

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new EndToEndBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.print(Finished.run(DEFAULTS, "./pf", "--version").output());
    for (Part part : parts) {
      if (peer == null && part == Part.LATENCY) {
        print("%s: left out without --peer", part);
        continue;
      }
      switch (part) {
        case SPEED -> race(SPEED_SETS, Contestants.TREES);
        case LONG -> race(LONG_SETS, 10);
        case SMALL -> smallJobs();
        case LABELS -> labels();
        case EMBEDDED -> embedded();
        case LATENCY -> latency();
        case VECTOR -> vectorPath();
        case THREADS -> twoThreads();
        case ONE_TREE -> oneTree();
        case STEADY -> steadiness();
        case SCALE -> scale();
      }
    }
    return 0;
  }

  private void race(List<String> names, int trees) throws IOException, InterruptedException {

    Race race = new Race(Contestants::evaluate, peer, commit, alsoAvx2, threads);
    for (String classifier : List.of("pf", "pf+", "pf2")) {
      race.run(classifier, datasets(names), trees, runs);
    }
  }

  private void labels() throws IOException, InterruptedException {
    print("pf test:");
    new Race(Contestants::test, null, commit, alsoAvx2, threads)
        .run("pf+", datasets(SPEED_SETS), Contestants.TREES, runs);
    print("pf evaluate:");
    new Race(Contestants::evaluate, null, commit, alsoAvx2, threads)
        .run("pf+", datasets(SPEED_SETS), Contestants.TREES, runs);
  }

  private void smallJobs() throws IOException, InterruptedException {
    Race race = new Race(Contestants::evaluate, peer, commit, alsoAvx2, threads);
    for (String name : SMALL_SETS) {
      race.run("pf+", List.of(dataset(name)), Contestants.TREES, Math.max(runs, 5));
    }
  }

  private void embedded() throws IOException, InterruptedException {
    double[] ratios = new double[5];
    for (int run = 0; run < ratios.length; run++) {
      ratios[run] = EmbeddedRun.inNewJvm(dataset("SwedishLeaf")).seconds() / swedishLeaf(DEFAULTS);
    }
    print(
        "SwedishLeaf without the launcher's options, median of 5: %.2f times as long",
        percentile(ratios, 50));
  }

  /** Calls the library in this JVM, which has none of the launcher's options. */
  private void latency() throws IOException, InterruptedException {
    for (String name : SMALL_SETS) {
      ProximityForest forest =
          ProximityForest.plus().fit(Datasets.read(file(dataset(name), "TRAIN")));
      List<Series> test = Datasets.read(file(dataset(name), "TEST")).series();
      double[] micros = Contestants.latencies(forest, test);
      Finished theirs = new Contestants(peer).theirLatency(dataset(name));
      print(
          "%s, microseconds for one series (median, 99th percentile): peer %.0f, %.0f; ours %.0f, %.0f",
          name,
          theirs.field("medianMicros"),
          theirs.field("p99Micros"),
          percentile(micros, 50),
          percentile(micros, 99));
    }
  }

  private void vectorPath() throws IOException, InterruptedException {
    for (String options : List.of("", "-XX:UseAVX=2")) {
      double scalar = swedishLeaf(Map.of("JAVA_OPTS", options, "PF_VECTOR", "off"));
      double vector = swedishLeaf(Map.of("JAVA_OPTS", options));
      print(
          "SwedishLeaf %s: scalar %.1f s, vector %.1f s, %.1f times",
          options, scalar, vector, scalar / vector);
    }
  }

  private void twoThreads() throws IOException, InterruptedException {
    Finished one = ours(DEFAULTS, "pf+", dataset("Crop"), 1);
    Finished two = ours(DEFAULTS, "pf+", dataset("Crop"), 2);
    for (String phase : List.of("trainSeconds", "testSeconds")) {
      print(
          "Crop, %s: 1 thread %.1f, 2 threads %.1f, %.2f times",
          phase, one.field(phase), two.field(phase), one.field(phase) / two.field(phase));
    }
  }

  private void steadiness() throws IOException, InterruptedException {
    double[] seconds = new double[14];
    for (int run = 0; run < seconds.length; run++) {
      seconds[run] = swedishLeaf(DEFAULTS);
    }
    double median = percentile(seconds, 50);
    print(
        "SwedishLeaf in %d JVMs: median %.1f s, slowest %.2f times the fastest",
        seconds.length, median, percentile(seconds, 100) / percentile(seconds, 0));
  }

  private void scale() throws IOException, InterruptedException {
    double before = 0;
    for (int count = 10_000; count <= 1_000_000; count *= 10) {
      double seconds = trainOnGenerated("pf+:trees=10", count, 46, threads);
      print("%,d series, 10 trees, 2 GB heap: %.1f s", count, seconds);
      if (before > 0) {
        print("  %.1f times the last", seconds / before);
      }
      before = seconds;
    }
  }

  private static void oneTree() throws IOException, InterruptedException {
    double one = trainOnGenerated("pf+:trees=1", 300_000, 46, 1);
    double two = trainOnGenerated("pf+:trees=1", 300_000, 46, 2);
    print(
        "One tree on 300,000 series: 1 thread %.1f s, 2 threads %.1f s, %.2f times",
        one, two, one / two);
  }

  private double swedishLeaf(Map<String, String> environment)
      throws IOException, InterruptedException {
    return ours(environment, "pf+", dataset("SwedishLeaf"), threads).seconds();
  }

  private List<Path> datasets(List<String> names) throws IOException {
    List<Path> datasets = new ArrayList<>();
    for (String name : names) {
      datasets.add(dataset(name));
    }
    return datasets;
  }

  private Path dataset(String name) throws IOException {
    return archives.stream()
        .map(archive -> archive.resolve(name))
        .filter(Files::isDirectory)
        .findFirst()
        .orElseThrow(() -> new IOException(name + " is in none of " + archives));
  }

  private static double percentile(double[] values, int percent) {
    return Quantiles.percentiles().index(percent).compute(values);
  }
}
