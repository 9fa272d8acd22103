package org.proximityforest.forest.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Prediction;

/** The leaves that a block of series has reached, as tree after tree is asked. */
final class Ballot {
  /** After the first, a round asks one tree in so many. Smaller ones would leave threads idle. */
  private static final int ROUNDS = 25;

  private final Forest forest;
  private final Signal[] queries;
  private final Workers workers;
  private final Progress progress;
  private final int trees;

  /** By tree, then series. */
  private final int[][] leaves;

  private int asked;

  Ballot(Forest forest, Signal[] queries, Workers workers, Progress progress) {
    this.forest = forest;
    this.queries = queries;
    this.workers = workers;
    this.progress = progress;
    trees = forest.trees().size();
    leaves = new int[trees][queries.length];
  }

  /** Returns them by series, then tree. Call it before the labels, which skip trees. */
  int[][] leaves() {
    ask(trees - asked, everyQuery());
    int[][] bySeries = new int[queries.length][trees];
    for (int q = 0; q < queries.length; q++) {
      for (int t = 0; t < trees; t++) {
        bySeries[q][t] = leaves[t][q];
      }
    }
    return bySeries;
  }

  List<Prediction> predictions() {
    ask(trees - asked, everyQuery());
    List<Prediction> predictions = new ArrayList<>(queries.length);
    for (int q = 0; q < queries.length; q++) {
      predictions.add(Voting.of(forest, queries[q], reached(q)));
    }
    return predictions;
  }

  List<String> labels() {
    String[] labels = new String[queries.length];
    int[] open = everyQuery();
    // Without a stack or weights, no label is certain before half the trees have voted.
    int round = forest.hybrid() == null ? trees / 2 + 1 : trees / 3 + 1;
    for (; open.length > 0; round = Math.max(workers.threads(), trees / ROUNDS)) {
      ask(Math.min(round, trees - asked), open);
      int kept = 0;
      for (int q : open) {
        String label = labelIfCertain(q);
        if (label == null) {
          open[kept++] = q;
        } else {
          labels[q] = label;
        }
      }
      progress.advance((long) (open.length - kept) * (trees - asked));
      open = Arrays.copyOf(open, kept);
    }
    return Arrays.asList(labels);
  }

  private @Nullable String labelIfCertain(int query) {
    if (asked == trees) {
      return Voting.of(forest, queries[query], reached(query)).label();
    }
    int certain = Voting.certainClass(forest, queries[query], reached(query));
    return certain < 0 ? null : forest.classes().get(certain);
  }

  private int[] everyQuery() {
    int[] all = new int[queries.length];
    for (int q = 0; q < all.length; q++) {
      all[q] = q;
    }
    return all;
  }

  private void ask(int more, int[] open) {
    int first = asked;
    workers.forEach(
        more,
        t -> {
          forest.descend(forest.trees().get(first + t), queries, open, leaves[first + t], workers);
          progress.advance(open.length);
        });
    asked += more;
  }

  private List<Node.Leaf> reached(int query) {
    List<Node.Leaf> reached = new ArrayList<>(asked);
    for (int t = 0; t < asked; t++) {
      reached.add((Node.Leaf) forest.trees().get(t).nodes().get(leaves[t][query]));
    }
    return reached;
  }
}
