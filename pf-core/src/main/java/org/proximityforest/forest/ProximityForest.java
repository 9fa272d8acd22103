package org.proximityforest.forest;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.Windowing;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.forest.internal.codec.ForestCodec;
import org.proximityforest.forest.internal.explanation.NearestExemplars;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;
import org.proximityforest.forest.internal.hybrid.views.Views;
import org.proximityforest.forest.internal.pool.ForestPreset;
import org.proximityforest.forest.internal.pool.ViewMeasure;
import org.proximityforest.forest.internal.training.OutOfBagProximities;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.SplitCounts;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.forest.internal.tree.Voting;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.io.AtomicFiles;
import org.proximityforest.internal.modelfile.ModelFile;
import org.proximityforest.internal.prediction.Predictor;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.TrainingSeries;

/**
 * A trained Proximity Forest: trees that branch on which exemplar a series is nearest to, under a
 * randomly drawn elastic distance. It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * ProximityForest forest = ProximityForest.plus().trees(100).seed(1).fit(train);
 * String label = forest.predict(values).label();
 * }</pre>
 *
 * @since 1.0
 */
public final class ProximityForest implements Classifier {
  private final Forest forest;
  private final Predictor predictor;

  ProximityForest(Forest forest) {
    this.forest = forest;
    predictor =
        new Predictor(
            forest.preparer(),
            Iterables.transform(forest.exemplars().values(), Forest.Exemplar::signal),
            forest.hybrid() == null
                ? Set.of(Answers.Kind.LEAVES)
                : Set.of(Answers.Kind.LEAVES, Answers.Kind.EMBEDDING),
            (series, wanted, execution) -> Voting.answer(forest, series, wanted, execution));
  }

  /**
   * PF (Lucas and others, 2019): eleven measures, with γ = 2.
   *
   * @return the preset's settings
   */
  public static ForestTrainer original() {
    return new ForestTrainer(ForestPreset.ORIGINAL.settings());
  }

  /**
   * PF⁺ (Herrmann, Tan and Webb, 2023): the same measures, with γ from {1/2, 2/3, 1, 3/2, 2}.
   *
   * @return the preset's settings
   */
  public static ForestTrainer plus() {
    return new ForestTrainer(ForestPreset.PLUS.settings());
  }

  /**
   * PF⁺ with ADTW as a twelfth measure.
   *
   * @return the preset's settings
   */
  public static ForestTrainer plusAdtw() {
    return new ForestTrainer(ForestPreset.PLUS_ADTW.settings());
  }

  /**
   * Proximity Forest 2.0 (Herrmann and others, 2023) without HYDRA: ADTW, windowed DTW and LCSS, on
   * the series or its derivative, with γ from {1/2, 1, 2}.
   *
   * @return the preset's settings
   * @since 1.1
   */
  public static ForestTrainer pf2() {
    return new ForestTrainer(ForestPreset.VERSION_2.settings());
  }

  /**
   * {@return the settings of Proximity Forest 2.0}
   *
   * @deprecated the name suggests a number of trees; use {@link #pf2()}
   */
  @Deprecated(since = "1.1")
  @SuppressWarnings("InlineMeSuggester")
  public static ForestTrainer two() {
    return pf2();
  }

  /**
   * The first hybrid forest, whose pool also holds measures learned from convolutions, shapelets
   * and quantiles. For new work, take {@link #hybrid2()}.
   *
   * @return the preset's settings
   * @since 1.1
   */
  public static ForestTrainer hybrid() {
    return new ForestTrainer(ForestPreset.HYBRID.settings());
  }

  /**
   * The hybrid forest, whose pool also holds measures learned from convolutions, shapelets,
   * quantiles and words. It is the most accurate preset, and heeds the {@linkplain
   * Dataset#withGroups groups} of its training data.
   *
   * @return the preset's settings
   * @since 1.2
   */
  public static ForestTrainer hybrid2() {
    return new ForestTrainer(ForestPreset.HYBRID_2.settings());
  }

  /**
   * Reads a model file.
   *
   * @param file the file to read
   * @return the model
   * @throws IOException if reading fails
   * @throws org.proximityforest.model.ModelFileException if it is not a whole forest's file
   */
  public static ProximityForest load(Path file) throws IOException {
    return ModelFile.read(file, ProximityForest::load);
  }

  /**
   * Reads the bytes of a model file, and leaves the stream open just after them.
   *
   * @param in the stream to read
   * @return the model
   * @throws IOException if reading fails
   * @throws org.proximityforest.model.ModelFileException if they are not a whole forest's
   */
  public static ProximityForest load(InputStream in) throws IOException {
    return new ProximityForest(ForestCodec.read(in));
  }

  @Override
  public String name() {
    return forest.settings().name();
  }

  @Override
  public String specification() {
    return forest.settings().specification().text();
  }

  @Override
  public List<String> classes() {
    return forest.classes();
  }

  @Override
  public int trainingSize() {
    return forest.trainingSize();
  }

  @Override
  public String labelType() {
    return forest.preparer().form().labelType();
  }

  @Override
  public Shape trainingShape() {
    return forest.preparer().form().shape();
  }

  @Override
  public List<String> channelNames() {
    return forest.preparer().form().channelNames();
  }

  @Override
  public Optional<Windowing> windowing() {
    return Optional.ofNullable(forest.preparer().form().windowing());
  }

  @Override
  public ReadOptions readOptions() {
    return Classifier.super.readOptions().remembering(forest.preparer().form().reading());
  }

  @Override
  public Preprocessing preprocessing() {
    return forest.settings().preprocessing();
  }

  @Override
  public List<MeasureCount> measureCounts() {
    return SplitCounts.of(forest);
  }

  /**
   * {@return the settings that made it, from which a like forest can be trained}
   *
   * @since 1.1
   */
  public ForestTrainer trainer() {
    return new ForestTrainer(forest.settings());
  }

  /** {@return the number of trees} */
  public int trees() {
    return forest.trees().size();
  }

  /** {@return the share of each class that a tree was grown on} */
  public double sampleFraction() {
    return forest.settings().sampleFraction();
  }

  /** {@return the number of splits and leaves in all the trees} */
  public long nodes() {
    return forest.trees().stream().mapToLong(tree -> tree.nodes().size()).sum();
  }

  /** {@return the most splits on any path from a root to a leaf} */
  public int depth() {
    return forest.trees().stream().mapToInt(Tree::depth).max().orElseThrow();
  }

  /** {@return how many training series the model keeps as exemplars} */
  public int exemplars() {
    return forest.exemplars().size();
  }

  /**
   * {@return its views in the order of their numbers, or none if its pool has no learned measure}
   *
   * @since 1.1
   */
  public List<ViewSummary> views() {
    if (forest.hybrid() == null) {
      return List.of();
    }
    Views views = forest.hybrid().views();
    List<ViewKind> kinds = views.layout().kinds();
    int[] splits = SplitCounts.ofViews(forest);
    return IntStream.range(0, splits.length)
        .mapToObj(v -> new ViewSummary(ViewMeasure.id(kinds.get(v)), views.accuracy(v), splits[v]))
        .toList();
  }

  /**
   * {@return what was left out together to find the accuracies of its {@link #views}} {@code
   * STRATIFIED} stands for single series, which is all that presets other than {@code pf-hybrid2}
   * leave out.
   *
   * @since 1.2
   */
  public CrossValidation.Method heldOutBy() {
    return switch (forest.hybrid() == null ? Folds.Unit.SERIES : forest.hybrid().heldOut()) {
      case SERIES -> CrossValidation.Method.STRATIFIED;
      case STRETCHES -> CrossValidation.Method.STRETCHES;
      case RECORDINGS -> CrossValidation.Method.RECORDINGS;
      case GROUPS -> CrossValidation.Method.GROUPS;
    };
  }

  /**
   * {@return what training found out about the series' level} Only {@code pf-hybrid2} looks, and
   * only if it has three or more groups or recordings whose level preprocessing has left in.
   *
   * @since 1.2
   */
  public Optional<LevelFinding> levelFinding() {
    return Optional.ofNullable(forest.hybrid())
        .map(Hybrid::level)
        .map(
            level ->
                new LevelFinding(level.seen(), level.unseen(), level.chance(), level.misleads()));
  }

  @Override
  public Answers answer(List<Series> series, Set<Answers.Kind> wanted, Execution execution) {
    return predictor.answer(this, series, wanted, execution);
  }

  @Override
  public List<Prediction> predict(List<Series> series, Execution execution) {
    return answer(series, Set.of(Answers.Kind.PROBABILITIES), execution).predictions();
  }

  @Override
  public List<String> labels(List<Series> series, Execution execution) {
    return answer(series, Set.of(Answers.Kind.LABELS), execution).labels();
  }

  @Override
  public boolean hasFamiliarity() {
    return forest.hybrid() != null && forest.hybrid().familiarity() != null;
  }

  @Override
  public double[] familiarity(List<Series> series, Execution execution) {
    return Classifier.super.familiarity(series, execution);
  }

  @Override
  public Optional<TrainingSeries> nearest(Series series, String label) {
    Signal query = forest.preparer().prepare(series, 0);
    int wanted = Labels.indexOf(classes(), label);
    Workers workers = Workers.of(Execution.onThreads(1));
    return NearestExemplars.of(forest, query, c -> c == wanted, 1, workers).stream()
        .findFirst()
        .map(
            row -> new TrainingSeries(row, classes().get(wanted), forest.signalOf(row).toSeries()));
  }

  /**
   * Classifies a series on the calling thread, and keeps the reasons.
   *
   * @param series the series to classify
   * @return the prediction with its reasons
   * @throws org.proximityforest.data.DataException if the series does not suit the model
   */
  public Explanation explain(Series series) {
    return new Explanation(forest, series);
  }

  /**
   * Estimates the accuracy without test data, from the votes that each training series gets from
   * the trees grown without it. Only a {@linkplain ForestTrainer#sampleFraction sample fraction}
   * below 1 leaves any out. Where the estimate would be too high it has a {@linkplain
   * OutOfBag#warning warning}, and {@code pf-hybrid2} then judges no series.
   *
   * @param train the data that the forest was trained on, in the same order
   * @param execution the threads to use, and who hears of the progress
   * @return the estimate
   * @throws org.proximityforest.data.DataException if it is other data
   */
  public OutOfBag outOfBag(Dataset train, Execution execution) {
    return OutOfBag.of(forest, train, execution);
  }

  /**
   * Ranks the training series from the most to the least likely to be mislabelled or outlying. A
   * series that every tree was grown on cannot be judged and is not listed, so train with a
   * {@linkplain ForestTrainer#sampleFraction sample fraction} such as 0.5. Memory grows with the
   * series times the trees.
   *
   * @param train the data that the forest was trained on, in the same order
   * @param execution the threads to use, and who hears of the progress
   * @return the series that could be judged, in that order
   * @throws org.proximityforest.data.DataException if it is other data
   * @throws IllegalStateException if the forest's sample fraction is 1
   */
  public List<Suspect> suspects(Dataset train, Execution execution) {
    if (forest.settings().isSharded()) {
      throw new DataException(
          "a forest with a `shard-size` cannot rank its training series; train without that");
    }
    if (sampleFraction() == 1) {
      throw new IllegalStateException(
          "every tree was grown on every series, so none can judge one;"
              + " train with a sample fraction such as 0.5");
    }
    return Suspect.ranked(OutOfBagProximities.of(forest, train, execution), train);
  }

  Forest contents() {
    return forest;
  }

  @Override
  public void save(Path file) throws IOException {
    AtomicFiles.write(file, this::save);
  }

  @Override
  public void save(OutputStream out) throws IOException {
    ForestCodec.write(forest, out);
  }

  @Override
  public String toString() {
    return "ProximityForest[" + specification() + "]";
  }
}
