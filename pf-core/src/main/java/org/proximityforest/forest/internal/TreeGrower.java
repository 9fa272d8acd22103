package org.proximityforest.forest.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.model.internal.RandomStream;
import org.proximityforest.model.internal.Workers;

/**
 * Grows trees. Every node and every candidate has a random stream of its own, named by its place in
 * the forest, so neither the order of the work nor work left out shifts a draw.
 */
public final class TreeGrower {
  /**
   * How often a node draws its candidates before it concludes that nothing separates its series.
   */
  private static final int ROUNDS = 10;

  /** A node still to be made. With no rows, it becomes a leaf of its exemplar's class. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Bud(int[] rows, long key, int exemplarClass) {}

  private record Grown(Node node, List<Bud> buds) {}

  private final TrainingSet training;
  private final ForestSettings settings;
  private final Workers workers;
  private final Grown[] pureLeaves;

  public TreeGrower(TrainingSet training, Workers workers) {
    this.training = training;
    this.settings = training.settings;
    this.workers = workers;
    pureLeaves = new Grown[training.classes.size()];
    for (int c = 0; c < pureLeaves.length; c++) {
      pureLeaves[c] = new Grown(Node.Leaf.pure(c), List.of());
    }
  }

  /** Grows the tree with this number, counted from 0. */
  public Tree grow(int tree) {
    List<Node> nodes = new ArrayList<>();
    long rootKey = RandomStream.of(settings.seed(), tree, 0).nextLong();
    List<Bud> level = List.of(new Bud(training.sample(tree), rootKey, 0));
    while (!level.isEmpty()) {
      List<Bud> buds = level;
      Grown[] grown = new Grown[buds.size()];
      workers.forEach(grown.length, i -> grown[i] = grow(buds.get(i)));
      level = new ArrayList<>();
      for (Grown one : grown) {
        nodes.add(one.node());
        level.addAll(one.buds());
      }
    }
    return new Tree(nodes);
  }

  private Grown grow(Bud bud) {
    if (bud.rows().length == 0) {
      return pureLeaves[bud.exemplarClass()];
    }
    NodeData node = new NodeData(bud.rows(), training);
    if (node.classes.length == 1) {
      return pureLeaves[node.classes[0]];
    }
    for (int round = 0; round < ROUNDS; round++) {
      List<Candidate> candidates = new ArrayList<>();
      for (int i = 0; i < settings.candidates(); i++) {
        candidates.add(new Candidate(drawSplit(node, RandomStream.of(bud.key(), round, i)), node));
      }
      Candidate winner = race(candidates);
      if (winner != null) {
        return branch(winner, node);
      }
    }
    return new Grown(node.mixedLeaf(), List.of());
  }

  Node.Split drawSplit(NodeData node, RandomStream random) {
    Family family = settings.pool().get(random.nextInt(settings.pool().size()));
    int[] exemplars = new int[node.classes.length];
    for (int c = 0; c < exemplars.length; c++) {
      exemplars[c] = node.rowsOfClass[c][random.nextInt(node.rowsOfClass[c].length)];
    }
    Draws draws = new Draws(random, training, settings.gammas(), node.rows);
    return new Node.Split(family, family.draw(draws), exemplars, random.nextLong());
  }

  /**
   * Returns the first candidate with the lowest impurity, or null if none is a split. Only the one
   * in the lead is advanced, so the others sort just enough series to be beaten.
   */
  @Nullable Candidate race(List<Candidate> candidates) {
    while (!candidates.isEmpty()) {
      Candidate leader = candidates.get(0);
      for (Candidate candidate : candidates) {
        leader = candidate.impurity() < leader.impurity() ? candidate : leader;
      }
      if (leader.isNoSplit()) {
        candidates.remove(leader);
      } else if (leader.isFinished()) {
        return leader;
      } else {
        leader.advance(training, workers);
      }
    }
    return null;
  }

  private static Grown branch(Candidate winner, NodeData node) {
    int[][] parts = Routing.partition(node.rows, winner.branches, node.classes.length);
    List<Bud> buds = new ArrayList<>();
    for (int b = 0; b < parts.length; b++) {
      buds.add(new Bud(parts[b], RandomStream.combine(winner.split.key(), b), node.classes[b]));
    }
    return new Grown(winner.split, buds);
  }
}
