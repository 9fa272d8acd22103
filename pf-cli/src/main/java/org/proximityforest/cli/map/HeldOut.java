package org.proximityforest.cli.map;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.ForestTrainer;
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
  private final ForestTrainer trainer;
  private final Sample sample;
  private final Dataset data;
  private final FoldPairs held;
  private final Folds folds;

  /** By row, then class: the sum of the probabilities so far. */
  private final double[][] votes;

  public HeldOut(ForestTrainer trainer, Sample sample, long seed) {
    this.trainer = trainer;
    this.sample = sample;
    data = sample.dataset();
    held = new FoldPairs(data, seed);
    folds = held.folds;
    votes = new double[data.size()][data.classes().size()];
  }

  /** Returns what was left out together, such as "groups". */
  public String unit() {
    return held.unit();
  }

  /** Call it once. */
  public Assessed assess(Execution execution) {
    Similarity similarity =
        Assessed.embeds(trainer)
            ? byEmbedding(execution)
            : held.byLeaves(
                (kept, rows, stage) -> ask(fit(kept, stage), rows, Answers.Kind.LEAVES, stage),
                execution);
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
      Execution stage = FoldPairs.stage(execution, fold, folds.count);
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

  private ProximityForest fit(int[] rows, Execution stage) {
    Dataset part = FoldPairs.toTrainOn(data, rows);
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
