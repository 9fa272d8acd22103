package org.proximityforest.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.Series;
import org.proximityforest.distances.Vectorization;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.Proximities;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;

/**
 * Times the nearest 10 among a tenth of a file's series and among all, and measures their recall.
 * It takes a classifier, a training file and that file. See docs/internals/benchmarks.md.
 */
public final class ProximityBenchmark {
  private static final int K = 10;
  private static final int ROWS_CHECKED = 500;

  private record Seconds(double leaves, double search) {}

  private ProximityBenchmark() {}

  public static void main(String[] args) throws IOException {
    ProximityForest forest = ForestTrainer.of(args[0]).fit(Datasets.read(Path.of(args[1])));
    List<Series> all = Datasets.read(Path.of(args[2]), forest.readOptions()).series();
    List<Series> tenth = all.subList(0, all.size() / 10);
    print(
        "%s, a heap of %d MB. The first run warms up.",
        Vectorization.describe(), Runtime.getRuntime().maxMemory() >> 20);
    run(forest, tenth);
    Seconds small = run(forest, tenth);
    Seconds large = run(forest, all);
    print(
        "Ten times the series take %.1f times as long, and the search alone %.1f times",
        (large.leaves() + large.search()) / (small.leaves() + small.search()),
        large.search() / small.search());
  }

  private static Seconds run(ProximityForest forest, List<Series> series) {
    long start = System.nanoTime();
    Answers answers = forest.answer(series, Set.of(Answers.Kind.LEAVES), Execution.onAllCores());
    long middle = System.nanoTime();
    Proximities proximities = Proximities.among(answers);
    List<List<Proximities.Neighbour>> nearest = proximities.nearest(K, Execution.onAllCores());
    Seconds seconds = new Seconds((middle - start) / 1e9, (System.nanoTime() - middle) / 1e9);
    print(
        "%,d series: leaves %.1f s, search %.1f s, recall %.3f",
        series.size(), seconds.leaves(), seconds.search(), recall(proximities, nearest));
    return seconds;
  }

  /** A neighbour counts if it is as near as the true tenth, since proximities are often equal. */
  private static double recall(Proximities proximities, List<List<Proximities.Neighbour>> nearest) {
    long found = 0;
    long wanted = 0;
    for (int i = 0; i < nearest.size(); i += Math.max(1, nearest.size() / ROWS_CHECKED)) {
      double[] row = proximities.row(i);
      row[i] = 0;
      Arrays.sort(row);
      double least = row[row.length - K];
      found += nearest.get(i).stream().filter(one -> one.proximity() >= least).count();
      wanted += Arrays.stream(row, row.length - K, row.length).filter(value -> value > 0).count();
    }
    return (double) found / wanted;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
