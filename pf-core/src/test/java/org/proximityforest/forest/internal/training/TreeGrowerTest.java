package org.proximityforest.forest.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.pool.Draws;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.internal.search.DistanceMemory;
import org.proximityforest.model.Execution;
import org.proximityforest.testing.RandomSeries;

class TreeGrowerTest {
  private final Workers workers = Workers.of(Execution.onThreads(1));
  private final TrainingSet training = training();
  private final NodeData root = training.target.at(training.sample(0));

  @Test
  void theRaceIsWonByTheFirstCandidateWithTheLowestGini() {
    TreeGrower grower = new TreeGrower(training, workers);
    for (int trial = 0; trial < 30; trial++) {
      List<SplitCandidate> candidates = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        // Each split is entered twice, so the lowest impurity is always tied.
        candidates.add(
            new SplitCandidate(grower.drawSplit(root, RandomStream.of(trial, i % 3)), root));
      }
      SplitCandidate expected = candidates.get(0);
      for (SplitCandidate candidate : candidates) {
        expected = gini(candidate.split) < gini(expected.split) - 1e-9 ? candidate : expected;
      }
      assertThat(grower.race(candidates)).isSameAs(expected);
      assertThat(expected.impurity()).isCloseTo(gini(expected.split), within(1e-9));
    }
  }

  @Test
  void parametersComeFromThePapersSpaces() {
    TreeSet<Integer> windows = new TreeSet<>();
    TreeSet<Double> costs = new TreeSet<>();
    TreeSet<Double> epsilons = new TreeSet<>();
    for (int trial = 0; trial < 2000; trial++) {
      Draws draws =
          new Draws(
              RandomStream.of(trial),
              training.statistics,
              training.odds,
              List.of(2.0),
              root.rows(),
              Workers.of(Execution.onThreads(1)));
      windows.add(draws.window());
      costs.add(draws.msmCost());
      epsilons.add(draws.partOfDeviation(false));
    }
    assertThat(windows).containsExactly(0, 1, 2, 3, 4);
    assertThat(costs).hasSize(100).contains(0.1, 1.0, 10.0, 100.0);
    assertThat(costs.first()).isCloseTo(0.01, within(1e-15));
    double[] values =
        Arrays.stream(training.signals).flatMapToDouble(s -> Arrays.stream(s.channel(0))).toArray();
    double sigma = Stats.of(values).populationStandardDeviation();
    assertThat(epsilons.first()).isBetween(sigma / 5, 0.21 * sigma);
    assertThat(epsilons.last()).isBetween(0.99 * sigma, sigma);
  }

  @Test
  void depthIsNotLimitedByTheStack() {
    Node.Split split = new TreeGrower(training, workers).drawSplit(root, RandomStream.of(1));
    Signal[] query = {training.signals[split.exemplars()[0]]};
    List<Node> nodes = new ArrayList<>(List.of(split));
    for (int level = 1; level <= 20_000; level++) {
      nodes.addAll(
          List.of(
              level < 20_000 ? split : Node.Leaf.pure(0), Node.Leaf.pure(1), Node.Leaf.pure(2)));
    }
    Tree chain = new Tree(nodes);
    assertThat(chain.depth()).isEqualTo(20_000);
    assertThat(training.forestOf(List.of(chain)).leaves(chain, query, workers))
        .containsExactly(nodes.size() - 3);
  }

  private double gini(Node.Split split) {
    Signal[] exemplars =
        Arrays.stream(split.exemplars())
            .mapToObj(row -> training.signals[row])
            .toArray(Signal[]::new);
    int[] branches = split.route(training.signals, exemplars, DistanceMemory.NONE, workers);
    double[][] counts = new double[3][3];
    for (int row = 0; row < branches.length; row++) {
      counts[branches[row]][training.classOf[row]]++;
    }
    double sum = 0;
    for (double[] branch : counts) {
      double size = Arrays.stream(branch).sum();
      sum += size == 0 ? 0 : size * (1 - Arrays.stream(branch).map(n -> n * n / size / size).sum());
    }
    return sum;
  }

  private static TrainingSet training() {
    Random random = new Random(1);
    double[][] values = new double[90][];
    String[] labels = new String[values.length];
    Arrays.setAll(values, i -> RandomSeries.walk(random, 15));
    Arrays.setAll(labels, i -> values[i][14] < -1 ? "down" : values[i][14] > 1 ? "up" : "level");
    return new TrainingSet(
        new PreparedData(Dataset.of(values, labels), ForestSettings.parse("pf+adtw")), null);
  }
}
