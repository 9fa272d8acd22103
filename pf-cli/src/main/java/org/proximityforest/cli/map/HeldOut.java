package org.proximityforest.cli.map;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.forest.ForestTrainer;
import org.proximityforest.forest.Proximities;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.internal.pool.ClassWeights;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Execution;

/**
 * Assesses labelled series by forests that were trained without them. A forest's own training
 * series would show perfect classes even for random labels. So would series that are merely out of
 * bag, if the bag has others of their group or recording.
 */
public final class HeldOut {
  /** The proximities among some rows, which are in order. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Part(int[] rows, Proximities proximities) {}

  private final ForestTrainer trainer;
  private final Sample sample;
  private final Dataset data;
  private final Folds folds;

  /** By row, then class: the sum of the probabilities so far. */
  private final double[][] votes;

  public HeldOut(ForestTrainer trainer, Sample sample, long seed) {
    this.trainer = trainer;
    this.sample = sample;
    data = sample.dataset();
    Folds ofRelatives = Folds.of(data, seed);
    folds =
        ofRelatives.count > 0
            ? ofRelatives
            : Folds.stratified(data, seed).keepingTogether(firstCopies(data));
    votes = new double[data.size()][data.classes().size()];
  }

  private static int[] firstCopies(Dataset data) {
    Map<Series, Integer> first = new HashMap<>();
    return IntStream.range(0, data.size())
        .map(row -> first.computeIfAbsent(data.series(row), one -> row))
        .toArray();
  }

  /** Returns what was left out together, such as "groups". */
  public String unit() {
    return folds.unit.name().toLowerCase(Locale.ROOT);
  }

  /** Call it once. */
  public Assessed assess(Execution execution) {
    Similarity similarity = Assessed.embeds(trainer) ? byEmbedding(execution) : byLeaves(execution);
    return new Assessed(
        similarity,
        Arrays.stream(votes)
            .map(row -> data.classes().get(Doubles.indexOf(row, Doubles.max(row))))
            .toList());
  }

  /** The features come from one forest, and each series' scores from the forest of its fold. */
  private Similarity byEmbedding(Execution execution) {
    float[][] vectors = new float[0][];
    for (int fold = 0; fold < folds.count; fold++) {
      Execution stage = stage(execution, fold, folds.count);
      int[] rows = folds.judged(fold);
      if (rows.length == 0) {
        continue;
      }
      ProximityForest forest = fit(folds.kept(fold), stage);
      if (vectors.length == 0) {
        vectors = Assessed.features(forest, sample, Progress.stage(stage, 0.8, 0.9));
      }
      float[][] embedding = ask(forest, rows, Answers.Kind.EMBEDDING, stage).embedding();
      int[] known = classIndices(forest);
      for (int i = 0; i < rows.length; i++) {
        float[] own =
            Arrays.copyOfRange(
                embedding[i], embedding[i].length - known.length, embedding[i].length);
        float[] scores = new float[data.classes().size()];
        Arrays.fill(scores, Floats.min(own));
        for (int c = 0; c < known.length; c++) {
          scores[known[c]] = own[c];
        }
        vectors[rows[i]] = Floats.concat(vectors[rows[i]], scores);
      }
    }
    return new EuclideanSimilarity(vectors);
  }

  /** Two series must both be new to the trees that compare them, so each pair of folds has some. */
  private Similarity byLeaves(Execution execution) {
    List<Part> parts = new ArrayList<>();
    for (int a = 0; a < folds.count; a++) {
      for (int b = 0; b < a; b++) {
        Execution stage = stage(execution, parts.size(), folds.count * (folds.count - 1) / 2);
        int[] keptByB = folds.kept(b);
        int[] kept =
            Arrays.stream(folds.kept(a))
                .filter(row -> Arrays.binarySearch(keptByB, row) >= 0)
                .toArray();
        int[] rows =
            IntStream.concat(Arrays.stream(folds.judged(a)), Arrays.stream(folds.judged(b)))
                .sorted()
                .toArray();
        parts.add(
            new Part(
                rows, Proximities.among(ask(fit(kept, stage), rows, Answers.Kind.LEAVES, stage))));
      }
    }
    return Similarity.ofProximities(row -> meanProximities(parts, row));
  }

  private double[] meanProximities(List<Part> parts, int row) {
    double[] means = new double[data.size()];
    for (Part part : parts) {
      int place = Arrays.binarySearch(part.rows(), row);
      double[] proximities = place < 0 ? new double[0] : part.proximities().row(place);
      for (int i = 0; i < proximities.length; i++) {
        int other = part.rows()[i];
        int forests = folds.foldOf(other) == folds.foldOf(row) ? folds.count - 1 : 1;
        // Among more series, each gets less.
        means[other] += proximities[i] * proximities.length / forests;
      }
    }
    return means;
  }

  private static Execution stage(Execution whole, int number, int count) {
    return Progress.stage(whole, (double) number / count, (number + 1.0) / count);
  }

  private ProximityForest fit(int[] rows, Execution stage) {
    if (rows.length == 0) {
      throw new DataException(
          "a map of training series leaves some out in turn, and then none is left to train on;"
              + " it takes more series, or windows that overlap less");
    }
    Dataset part = data.select(rows);
    return trainerFor(part).fit(part, Progress.stage(stage, 0, 0.8));
  }

  /** A trainer refuses the weight of a class that it is not given, as a fold's may not be. */
  private ForestTrainer trainerFor(Dataset part) {
    ClassWeights given = ForestSettings.parse(trainer.specification()).classWeights();
    if (given.balanced() || given.areEqual()) {
      return trainer;
    }
    List<Double> weights = given.resolve(data.classes(), new int[0]);
    return trainer.classWeights(
        Maps.toMap(part.classes(), label -> weights.get(data.classes().indexOf(label))));
  }

  /** Also counts the forest's votes. */
  private Answers ask(ProximityForest forest, int[] rows, Answers.Kind kind, Execution stage) {
    Answers answers =
        forest.answer(
            Arrays.stream(rows).mapToObj(data::series).toList(),
            Set.of(Answers.Kind.PROBABILITIES, kind),
            Progress.stage(stage, 0.9, 1));
    int[] known = classIndices(forest);
    for (int i = 0; i < rows.length; i++) {
      double[] probabilities = answers.predictions().get(i).probabilities();
      for (int c = 0; c < known.length; c++) {
        votes[rows[i]][known[c]] += probabilities[c];
      }
    }
    return answers;
  }

  private int[] classIndices(ProximityForest forest) {
    return forest.classes().stream().mapToInt(data.classes()::indexOf).toArray();
  }
}
