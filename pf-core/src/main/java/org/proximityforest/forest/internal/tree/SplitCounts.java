package org.proximityforest.forest.internal.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.proximityforest.model.MeasureCount;

/** Counts a forest's splits by measure, in the pool's order, and by γ. */
public final class SplitCounts {
  private static final double NO_GAMMA = 0;

  private SplitCounts() {}

  public static List<MeasureCount> of(Forest forest) {
    return of(forest, forest.trees().stream().flatMap(tree -> tree.nodes().stream()).toList());
  }

  /** Counts the splits among some of a forest's nodes. */
  public static List<MeasureCount> of(Forest forest, List<? extends Node> nodes) {
    Map<String, Map<Double, Integer>> counts = new LinkedHashMap<>();
    forest.settings().pool().forEach(poolMeasure -> counts.put(poolMeasure.id(), new TreeMap<>()));
    for (Node node : nodes) {
      if (node instanceof Node.Split split) {
        counts
            .computeIfAbsent(split.poolMeasure().id(), id -> new TreeMap<>())
            .merge(gamma(split), 1, Integer::sum);
      }
    }
    List<MeasureCount> result = new ArrayList<>();
    counts.forEach(
        (measure, byGamma) ->
            byGamma.forEach(
                (gamma, count) ->
                    result.add(
                        new MeasureCount(
                            measure,
                            gamma == NO_GAMMA ? OptionalDouble.empty() : OptionalDouble.of(gamma),
                            count))));
    return List.copyOf(result);
  }

  private static double gamma(Node.Split split) {
    return split.poolMeasure().drawsGamma() ? split.metric().gamma().orElse(NO_GAMMA) : NO_GAMMA;
  }

  /** Returns how many splits use each view. */
  public static int[] ofViews(Forest forest) {
    int[] counts = new int[forest.viewLayout().kinds().size()];
    for (Tree tree : forest.trees()) {
      for (Node node : tree.nodes()) {
        if (node instanceof Node.Split split) {
          split.metric().view().ifPresent(view -> counts[view]++);
        }
      }
    }
    return counts;
  }
}
