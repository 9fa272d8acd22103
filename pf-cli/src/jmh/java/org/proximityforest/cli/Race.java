package org.proximityforest.cli;

import static org.proximityforest.cli.Contestants.print;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times this tree and its rivals in turn on the same jobs, and prints how many times faster it is.
 */
final class Race {
  private static final String AVX2 = "-XX:UseAVX=2";

  private interface Program {
    Finished run(String classifier, Path dataset, int trees)
        throws IOException, InterruptedException;
  }

  /** What a launcher is timed on. */
  interface Job {
    Finished run(
        Path launcher,
        Map<String, String> environment,
        String classifier,
        Path dataset,
        int threads)
        throws IOException, InterruptedException;
  }

  private record Runner(String name, Program program) {}

  /** Two positions among the runners. */
  private record Duel(int rival, int ours) {}

  private final List<Runner> runners = new ArrayList<>();
  private final List<Duel> duels = new ArrayList<>();

  /** The peer and the commit may be null. */
  Race(Job job, Path peer, String commit, boolean alsoAvx2, int threads)
      throws IOException, InterruptedException {
    if (peer != null) {
      runners.add(
          new Runner(
              "peer",
              (classifier, dataset, trees) ->
                  new Contestants(peer).theirs(classifier, dataset, trees, threads)));
    }
    Path earlier = commit == null ? null : build(commit);
    for (String options : alsoAvx2 ? List.of("", AVX2) : List.of("")) {
      int ours = runners.size();
      String width = options.isEmpty() ? "" : " with AVX2";
      runners.add(new Runner("ours" + width, launcher(job, Path.of("./pf"), options, threads)));
      if (peer != null) {
        duels.add(new Duel(0, ours));
      }
      if (earlier != null) {
        duels.add(new Duel(runners.size(), ours));
        runners.add(new Runner(commit + width, launcher(job, earlier, options, threads)));
      }
    }
  }

  private static Program launcher(Job job, Path launcher, String options, int threads) {
    return (classifier, dataset, trees) ->
        job.run(
            launcher,
            Map.of("JAVA_OPTS", options),
            classifier + ":trees=" + trees,
            dataset,
            threads);
  }

  /** Returns the launcher of a copy of the commit, which has been built and has run once. */
  private static Path build(String commit) throws IOException, InterruptedException {
    String hash = Finished.run(Map.of(), "git", "rev-parse", commit + "^{commit}").output().strip();
    Path folder = Path.of("target", "rival-" + hash);
    if (!Files.exists(folder.resolve("pf"))) {
      Path tar = Files.createDirectories(folder).resolve("source.tar");
      Finished.run(Map.of(), "git", "archive", "--output=" + tar, hash);
      Finished.run(Map.of(), "tar", "-xf", tar, "-C", folder);
    }
    Finished.run(Map.of(), folder.resolve("pf"), "--version");
    return folder.resolve("pf");
  }

  /** Prints each runner's median seconds on each dataset, and the geometric mean of each duel. */
  void run(String classifier, List<Path> datasets, int trees, int runs)
      throws IOException, InterruptedException {
    double[] logSums = new double[duels.size()];
    for (Path dataset : datasets) {
      double[] seconds = time(classifier, dataset, trees, runs);
      for (int d = 0; d < logSums.length; d++) {
        logSums[d] += Math.log(seconds[duels.get(d).rival] / seconds[duels.get(d).ours]);
      }
    }
    for (int d = 0; d < logSums.length; d++) {
      print(
          "%s, %s against %s: %.2f times as fast",
          classifier,
          runners.get(duels.get(d).ours).name,
          runners.get(duels.get(d).rival).name,
          Math.exp(logSums[d] / datasets.size()));
    }
  }

  private double[] time(String classifier, Path dataset, int trees, int runs)
      throws IOException, InterruptedException {
    double[][] seconds = new double[runners.size()][runs];
    double[] accuracies = new double[runners.size()];
    for (int run = 0; run < runs; run++) {
      for (int r = 0; r < seconds.length; r++) {
        Finished finished = runners.get(r).program.run(classifier, dataset, trees);
        seconds[r][run] = finished.seconds();
        accuracies[r] = finished.field("accuracy");
      }
    }
    double[] medians = new double[seconds.length];
    List<String> results = new ArrayList<>();
    for (int r = 0; r < medians.length; r++) {
      medians[r] = Quantiles.median().compute(seconds[r]);
      results.add(
          String.format(
              Locale.ROOT, "%s %.2f s (%.4f)", runners.get(r).name, medians[r], accuracies[r]));
    }
    print(
        "%s %s, with accuracies: %s",
        classifier, dataset.getFileName(), String.join(", ", results));
    return medians;
  }
}
