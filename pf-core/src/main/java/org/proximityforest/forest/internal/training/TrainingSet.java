package org.proximityforest.forest.internal.training;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.pool.ElasticMeasure;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.pool.PoolOdds;
import org.proximityforest.forest.internal.pool.ValueStatistics;
import org.proximityforest.forest.internal.tree.Effort;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.DistanceMemory;
import org.proximityforest.internal.search.NearestSearch;

/** Training data as trees see it, with the statistics that they share. Safe for many threads. */
public final class TrainingSet implements Growth.Source {
  public final ForestSettings settings;
  public final Preparer preparer;
  public final List<String> classes;
  public final Signal[] signals;
  final int[] classOf;
  final TreeTarget target;

  /** The signals as exemplars, which differ from the others in their scores alone. */
  final Signal[] exemplars;

  final ValueStatistics statistics;

  final PoolOdds odds;

  final DistanceMemory distances;

  /** Null unless the pool draws from views. */
  public final Hybrid.@Nullable Fitted fitted;

  private final PreparedData data;

  /** Takes what has been fitted to the data, here or in another process. */
  public TrainingSet(PreparedData data, Hybrid.@Nullable Fitted fitted) {
    this.data = data;
    this.fitted = fitted;
    settings = data.settings;
    classes = data.classes;
    classOf = data.classOf;
    target = data.target;
    if (fitted == null) {
      preparer = data.preparer;
      signals = data.signals;
      exemplars = signals;
    } else {
      preparer = data.preparer.with(fitted.hybrid().adjustment());
      signals = withScores(preparer.adjustment().apply(data.signals), fitted.scores().heldOut());
      exemplars = withScores(signals, fitted.scores().asExemplar());
    }
    statistics = new ValueStatistics(signals, preparer.shape(), settings.seed());
    distances = new DistanceMemory(signals);
    odds = new PoolOdds(settings.pool(), hybrid());
  }

  private static Signal[] withScores(Signal[] signals, float[][] scores) {
    Signal[] scored = new Signal[signals.length];
    Arrays.setAll(scored, row -> signals[row].withScores(scores[row]));
    return scored;
  }

  private @Nullable Hybrid hybrid() {
    return fitted == null ? null : fitted.hybrid();
  }

  public ViewLayout viewLayout() {
    return fitted == null ? ViewLayout.NONE : fitted.hybrid().views().layout();
  }

  @Override
  public int trees() {
    return settings.trees();
  }

  @Override
  public void growFrom(int first, Workers workers, ObjIntConsumer<Tree> receiver) {
    grow(IntStream.range(first, trees()).toArray(), workers, receiver);
  }

  /** Grows the trees with these numbers, and hands each over with its number. */
  public void grow(int[] numbers, Workers workers, ObjIntConsumer<Tree> receiver) {
    workers.expect(effort() * numbers.length / trees());
    NearestSearch.expect(
        ElasticMeasure.examples(settings.pool(), settings.gammas()), signals, workers);
    TreeGrower grower = new TreeGrower(this, workers);
    workers.forEach(numbers.length, i -> receiver.accept(grower.grow(numbers[i]), numbers[i]));
  }

  public Int2ObjectMap<Forest.Exemplar> exemplarsOf(List<Tree> trees) {
    return Forest.exemplarsOf(trees, row -> new Forest.Exemplar(exemplars[row], classOf[row]));
  }

  @Override
  public Forest forestOf(List<Tree> trees) {
    return new Forest(
        settings.withTrees(trees.size()),
        preparer,
        classes,
        data.classWeights,
        signals.length,
        data.fingerprint(),
        exemplarsOf(trees),
        hybrid(),
        List.copyOf(trees));
  }

  /** Returns about how many matrix cells the whole forest takes to grow. */
  public double effort() {
    return Effort.toTrain(settings, preparer.shape(), signals.length, classes.size());
  }

  /** Returns the rows that a tree is grown on, in random order. */
  public int[] sample(int tree) {
    return target.sample(tree);
  }

  /** Returns the rows that a tree of a regression forest without views can be judged by. */
  public int[] heldOut(int tree) {
    return ((NumberTarget) target).heldOut(tree);
  }
}
