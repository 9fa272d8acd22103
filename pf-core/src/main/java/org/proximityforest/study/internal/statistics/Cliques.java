package org.proximityforest.study.internal.statistics;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The maximal cliques of a graph, by Bron and Kerbosch's search with a pivot. */
final class Cliques {
  private final boolean[][] joined;
  private final List<List<Integer>> found = new ArrayList<>();

  private Cliques(boolean[][] joined) {
    this.joined = joined;
  }

  /** Returns the cliques of two or more. They, and their members, follow the given order. */
  static List<List<Integer>> of(boolean[][] joined, List<Integer> order) {
    Cliques search = new Cliques(joined);
    search.extend(List.of(), new ArrayList<>(order), new ArrayList<>());
    Comparator<Integer> byOrder = Comparator.comparingInt(order::indexOf);
    return search.found.stream()
        .filter(clique -> clique.size() > 1)
        .map(clique -> clique.stream().sorted(byOrder).toList())
        .sorted(Comparators.lexicographical(byOrder))
        .toList();
  }

  private void extend(List<Integer> clique, List<Integer> candidates, List<Integer> tried) {
    if (candidates.isEmpty() && tried.isEmpty()) {
      found.add(clique);
      return;
    }
    int pivot =
        Stream.concat(candidates.stream(), tried.stream())
            .max(Comparator.comparingInt(node -> neighbours(node, candidates).size()))
            .orElseThrow();
    for (Integer node : List.copyOf(candidates)) {
      if (!joined[pivot][node]) {
        List<Integer> larger = Stream.concat(clique.stream(), Stream.of(node)).toList();
        extend(larger, neighbours(node, candidates), neighbours(node, tried));
        candidates.remove(node);
        tried.add(node);
      }
    }
  }

  private List<Integer> neighbours(int node, List<Integer> among) {
    return new ArrayList<>(among.stream().filter(other -> joined[node][other]).toList());
  }
}
