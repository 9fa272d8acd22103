package org.proximityforest.forest.internal.explanation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.forest.internal.pool.CoarseMeasure;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.Metric;
import org.proximityforest.internal.search.NearestSearch;

/**
 * Finds the exemplars that look most like a series. A split holds one exemplar of a class and so
 * cannot rank them. One plain distance does: DTW on series that are averaged down.
 */
public final class NearestExemplars {
  /** The window is the length divided by this. */
  private static final int WINDOW_DIVISOR = 10;

  private NearestExemplars() {}

  /** Returns the rows of up to so many exemplars of the accepted classes, the nearest first. */
  public static List<Integer> of(
      Forest forest, Signal query, IntPredicate classes, int count, Workers workers) {
    List<Integer> candidates =
        new ArrayList<>(
            forest
                .exemplars()
                .keySet()
                .intStream()
                .filter(row -> classes.test(forest.exemplars().get(row).classIndex()))
                .sorted()
                .boxed()
                .toList());
    Metric metric = metric(forest, query);
    List<Integer> nearest = new ArrayList<>();
    while (nearest.size() < count && !candidates.isEmpty()) {
      Signal[] references = candidates.stream().map(forest::signalOf).toArray(Signal[]::new);
      int found =
          NearestSearch.find(metric, new Signal[] {query}, references, (q, ties) -> 0, workers)[0];
      nearest.add(candidates.remove(found));
    }
    return nearest;
  }

  private static Metric metric(Forest forest, Signal query) {
    int run = CoarseMeasure.run(forest.preparer().shape());
    Measure dtw = Measure.dtw(2, query.length() / run / WINDOW_DIVISOR);
    int[] channels = IntStream.range(0, query.channels()).toArray();
    return new Metric.Averaged(new Metric.Elastic(dtw, /* onDerivative= */ false, channels), run);
  }
}
