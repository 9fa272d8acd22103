package org.proximityforest.forest.internal.training;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.hybrid.views.TrainingScores;
import org.proximityforest.forest.internal.hybrid.views.ViewFitter;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.hybrid.views.Views;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.pool.ValueStatistics;
import org.proximityforest.forest.internal.tree.Effort;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.preprocessing.Underflow;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Execution;

/** Training data as trees see it, with the statistics that they share. Safe for many threads. */
public final class TrainingSet {
  /** About how much of a job's time goes to fitting views, if there are any. */
  private static final double VIEWS_SHARE = 0.8;

  public final ForestSettings settings;
  public final Preparer preparer;
  public final List<String> classes;
  public final Signal[] signals;
  final int[] classOf;

  /** The signals as exemplars, which differ from the others in their scores alone. */
  final Signal[] exemplars;

  final ValueStatistics statistics;

  /** Null unless the views were fitted here. */
  private final @Nullable Views views;

  private final List<Double> classWeights;

  /** Prepares the data, but gives it no scores. */
  public TrainingSet(Dataset data, ForestSettings settings) {
    this.settings = settings;
    preparer = settings.preparer(DataForm.of(data));
    classes = data.classes();
    signals = preparer.prepare(data.series(), 0);
    // Some measures square a difference whatever the exponents.
    Underflow.check(signals, Math.max(2, preparer.maxGamma()));
    classOf = new int[data.size()];
    for (int row = 0; row < classOf.length; row++) {
      classOf[row] = data.classIndex(row);
    }
    statistics = new ValueStatistics(signals, preparer.shape(), ViewLayout.NONE, settings.seed());
    classWeights = settings.classWeights().resolve(classes, classOf);
    exemplars = signals;
    views = null;
  }

  private TrainingSet(TrainingSet unscored, @Nullable Views views, TrainingScores scores) {
    settings = unscored.settings;
    preparer = unscored.preparer;
    classes = unscored.classes;
    classOf = unscored.classOf;
    classWeights = unscored.classWeights;
    signals = new Signal[classOf.length];
    Arrays.setAll(signals, row -> unscored.signals[row].withScores(scores.heldOut()[row]));

    exemplars = new Signal[classOf.length];
    Arrays.setAll(exemplars, row -> signals[row].withScores(scores.asExemplar()[row]));
    statistics = new ValueStatistics(signals, preparer.shape(), viewLayout(), settings.seed());
    this.views = views;
  }

  public boolean needsViews() {
    return !settings.viewKinds().isEmpty();
  }

  public ViewLayout viewLayout() {
    return ViewLayout.of(settings.viewKinds(), classes.size());
  }

  /** Returns the data with its scores, after fitting any views that the pool needs. */
  public TrainingSet withViews(Execution execution) {
    if (!needsViews()) {
      return this;
    }
    ViewFitter.Result fitted =
        new ViewFitter(
                settings.viewKinds(),
                signals,
                classOf,
                classes.size(),
                settings.seed(),
                Workers.of(execution))
            .fit(execution.listener());
    return new TrainingSet(this, fitted.views(), fitted.scores());
  }

  /** Returns the data with the scores that another process found, which is enough to grow trees. */
  public TrainingSet withScores(TrainingScores scores) {
    return new TrainingSet(this, null, scores);
  }

  public TrainingScores scores() {
    return new TrainingScores(scoresOf(signals), scoresOf(exemplars));
  }

  private static float[][] scoresOf(Signal[] signals) {
    return Arrays.stream(signals).map(Signal::scores).toArray(float[][]::new);
  }

  /** Returns the execution for {@link #withViews}, as the first stage of a job. */
  public Execution viewStage(Execution whole) {
    return Progress.stage(whole, 0, VIEWS_SHARE);
  }

  /** Returns the execution for the rest of such a job. */
  public Execution treeStage(Execution whole) {
    return needsViews() ? Progress.stage(whole, VIEWS_SHARE, 1) : whole;
  }

  /** Returns the forest of the first trees grown on this data. */
  public Forest forestOf(List<Tree> trees) {
    Int2ObjectMap<Forest.Exemplar> used = new Int2ObjectOpenHashMap<>();
    for (Tree tree : trees) {
      for (Node node : tree.nodes()) {
        if (node instanceof Node.Split split) {
          for (int row : split.exemplars()) {
            used.put(row, new Forest.Exemplar(exemplars[row], classOf[row]));
          }
        }
      }
    }
    return new Forest(
        settings.withTrees(trees.size()),
        preparer,
        classes,
        classWeights,
        signals.length,
        fingerprint(),
        used,
        views,
        List.copyOf(trees));
  }

  /** Returns about how many matrix cells the whole forest takes to grow. */
  public double effort() {
    return Effort.toTrain(settings, preparer.shape(), signals.length, classes.size());
  }

  /** Returns a hash of the prepared values and their classes, in order. */
  public long fingerprint() {
    long hash = 0;
    for (int row = 0; row < signals.length; row++) {
      hash = RandomStream.combine(RandomStream.combine(hash, signals[row].hash()), classOf[row]);
    }
    return hash;
  }

  /**
   * Returns the rows that a tree is grown on, in random order: of each class, its share rounded up.
   */
  public int[] sample(int tree) {
    int[] rows = new int[signals.length];
    int[] quota = new int[classes.size()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
      quota[classOf[row]]++;
    }
    int size = 0;
    for (int c = 0; c < quota.length; c++) {
      // Without the allowance 0.07 · 100 would round up to 8.
      quota[c] = Math.max(1, (int) Math.ceil(settings.sampleFraction() * quota[c] - 1e-9));
      size += quota[c];
    }
    RandomStream.of(settings.seed(), tree).shuffle(rows);
    int[] sample = new int[size];
    int taken = 0;
    for (int row : rows) {
      if (quota[classOf[row]]-- > 0) {
        sample[taken++] = row;
      }
    }
    return sample;
  }
}
