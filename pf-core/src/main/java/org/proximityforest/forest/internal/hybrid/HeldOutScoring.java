package org.proximityforest.forest.internal.hybrid;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.internal.hybrid.features.InputScale;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.forest.internal.hybrid.views.FeatureBlock;
import org.proximityforest.forest.internal.hybrid.views.FittedView;
import org.proximityforest.forest.internal.hybrid.views.SummedRidge;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;
import org.proximityforest.forest.internal.hybrid.views.Views;
import org.proximityforest.internal.concurrent.Workers;

/**
 * Gives each training series scores from fits that did not see it. Otherwise every view would split
 * the training data perfectly, and win every node.
 *
 * <p>Folds decide only how accurate a view is said to be. Trees that were grown on scores by folds
 * did worse on new people: those scores come from fits on fewer people than the view itself has
 * seen.
 */
record HeldOutScoring(
    Recipe recipe,
    TrainingSignals data,
    InputScale scale,
    ClassCodes codes,
    List<FeatureBlock> blocks,
    List<SampledView> views) {
  /** Counts the series that have to be scored as new ones are. */
  ScoredViews score(@Nullable Familiarity familiarity, Workers workers, IntConsumer scored) {
    boolean sampled = views.stream().anyMatch(view -> view.rows().length < data.size());
    float[][] scores =
        sampled
            ? assemble(new double[views.size()]).score(data.signals(), workers, scored)
            : new float[data.size()][views.size() * codes.dimensions];
    return finish(scores, familiarity, workers);
  }

  /**
   * The same, with a {@link SummedRidge} on some rows as the last mixed view. It is fitted here,
   * since scoring those rows computes the features that it needs.
   */
  ScoredViews scoreWithSummedRidge(
      int[] rows, @Nullable Familiarity familiarity, Workers workers, IntConsumer scored) {
    TrainingSignals sample = data.select(rows);
    float[][] sketches = new float[rows.length][];
    float[][] ofSample =
        assemble(new double[views.size()])
            .score(sample.signals(), sketches, SummedRidge.SKETCH_SIZE, workers, scored);
    float[][] targets = new float[rows.length][codes.dimensions];
    for (int i = 0; i < rows.length; i++) {
      for (int dimension = 0; dimension < codes.dimensions; dimension++) {
        targets[i][dimension] =
            sample.numbers() == null
                ? codes.get(sample.classOf()[i], dimension)
                : (float) sample.numbers()[i];
      }
    }
    FittedView ridge = new SummedRidge(sketches, targets, workers).fit(blocks, sample.folds());
    int place = views.stream().map(SampledView::kind).toList().lastIndexOf(ViewKind.MIXED) + 1;
    List<SampledView> all = new ArrayList<>(views);
    all.add(place, new SampledView(ViewKind.MIXED, ridge, rows));

    float[][] scores = new float[data.size()][];
    for (int i = 0; i < rows.length; i++) {
      int at = place * codes.dimensions;
      scores[rows[i]] = Arrays.copyOf(ofSample[i], all.size() * codes.dimensions);
      System.arraycopy(
          ofSample[i], at, scores[rows[i]], at + codes.dimensions, ofSample[i].length - at);
    }
    int[] rest = IntStream.range(0, scores.length).filter(row -> scores[row] == null).toArray();
    HeldOutScoring larger = new HeldOutScoring(recipe, data, scale, codes, blocks, all);
    float[][] ofRest =
        larger.assemble(new double[all.size()]).score(data.select(rest).signals(), workers, scored);
    for (int i = 0; i < rest.length; i++) {
      scores[rest[i]] = ofRest[i];
    }
    return larger.finish(scores, familiarity, workers);
  }

  private ScoredViews finish(float[][] scores, @Nullable Familiarity familiarity, Workers workers) {
    double[] numbers = data.numbers();
    if (numbers != null) {
      return finishRegression(scores, numbers);
    }
    double[] accuracies = new double[views.size()];
    workers.forEach(views.size(), v -> accuracies[v] = holdOut(v, scores, workers));
    if (recipe.holdOut() == Recipe.HoldOut.RELATIVES) {
      giveCodesToLoneSeries(scores);
    }
    return new ScoredViews(
        assemble(accuracies), new TrainingScores(scores, asExemplars(scores)), familiarity);
  }

  private ScoredViews finishRegression(float[][] scores, double[] numbers) {
    Map<Integer, float[]> judged = judged(scores);
    TargetRange range = TargetRange.around(numbers);
    double[] errors = new double[views.size()];
    Arrays.fill(errors, Double.MIN_NORMAL);
    float[][] asExemplars = new float[scores.length][views.size()];
    for (int v = 0; v < errors.length; v++) {
      copyHeldOut(v, scores);
      for (Map.Entry<Integer, float[]> one : judged.entrySet()) {
        double error = range.limit(one.getValue()[v]) - numbers[one.getKey()];
        errors[v] += error * error;
      }
      for (int row = 0; row < scores.length; row++) {
        asExemplars[row][v] =
            scores[row][v] + recipe.exemplarPull() * ((float) numbers[row] - scores[row][v]);
      }
    }
    double least = Doubles.min(errors);
    return new ScoredViews(
        assemble(Arrays.stream(errors).map(error -> least / error).toArray()),
        new TrainingScores(scores, asExemplars, judged),
        null);
  }

  /**
   * A view that did not see a series may have seen its relatives, so with folds only rows of every
   * sample count.
   */
  private Map<Integer, float[]> judged(float[][] scores) {
    float[][] unseen = Arrays.stream(scores).map(float[]::clone).toArray(float[][]::new);
    int[] samples = new int[scores.length];
    for (int v = 0; v < views.size(); v++) {
      int[] rows = views.get(v).rows();
      for (int i = 0; i < rows.length; i++) {
        unseen[rows[i]][v] = views.get(v).fitted().byFold()[i][0];
        samples[rows[i]]++;
      }
    }
    Map<Integer, float[]> judged = new TreeMap<>();
    for (int row = 0; scores.length > 1 && row < scores.length; row++) {
      if (data.folds().count == 0 || samples[row] == views.size()) {
        judged.put(row, unseen[row]);
      }
    }
    return judged;
  }

  private void copyHeldOut(int v, float[][] scores) {
    int[] rows = views.get(v).rows();
    float[][] heldOut = views.get(v).fitted().heldOut();
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(heldOut[i], 0, scores[rows[i]], v * codes.dimensions, codes.dimensions);
    }
  }

  /** Gives a view's own sample its held-out scores, and returns the view's accuracy on all rows. */
  private double holdOut(int v, float[][] scores, Workers workers) {
    copyHeldOut(v, scores);
    if (data.folds().count > 0) {
      return accuracyByFold(views.get(v));
    }
    int correct = 0;
    for (int row = 0; row < scores.length; row++) {
      workers.checkCancelled();
      correct += codes.nearest(scores[row], v * codes.dimensions) == data.classOf()[row] ? 1 : 0;
    }
    return (double) correct / scores.length;
  }

  /** Weighs each series of the view's sample by how many of its class it stands for. */
  private double accuracyByFold(SampledView view) {
    int[] sizes = data.classSizes();
    int[] sampled = data.select(view.rows()).classSizes();
    double correct = 0;
    for (int i = 0; i < view.rows().length; i++) {
      int c = data.classOf()[view.rows()[i]];
      correct +=
          codes.nearest(view.fitted().byFold()[i], 0) == c ? (double) sizes[c] / sampled[c] : 0;
    }
    return Math.min(1, correct / data.size());
  }

  /** A fit without the only series of a class would put it among the other classes. */
  private void giveCodesToLoneSeries(float[][] scores) {
    int[] sizes = data.classSizes();
    for (int v = 0; v < views.size(); v++) {
      boolean[] learned = learnedClasses(v);
      for (int row = 0; row < scores.length; row++) {
        int c = data.classOf()[row];
        for (int dimension = 0;
            sizes[c] == 1 && learned[c] && dimension < codes.dimensions;
            dimension++) {
          scores[row][v * codes.dimensions + dimension] = codes.get(c, dimension);
        }
      }
    }
  }

  /** Of very many classes, a view has not learned the code of one that is outside its sample. */
  private boolean[] learnedClasses(int view) {
    boolean[] learned = new boolean[codes.classes];
    for (int row : views.get(view).rows()) {
      learned[data.classOf()[row]] = true;
    }
    return learned;
  }

  private float[][] asExemplars(float[][] heldOut) {
    float[][] scores = new float[heldOut.length][];
    Arrays.setAll(scores, row -> heldOut[row].clone());
    for (int v = 0; v < views.size(); v++) {
      boolean[] learned = learnedClasses(v);
      for (int row = 0; row < scores.length; row++) {
        int c = data.classOf()[row];
        for (int dimension = 0; learned[c] && dimension < codes.dimensions; dimension++) {
          int at = v * codes.dimensions + dimension;
          scores[row][at] += recipe.exemplarPull() * (codes.get(c, dimension) - scores[row][at]);
        }
      }
    }
    return scores;
  }

  private Views assemble(double[] accuracies) {
    List<Views.Entry> entries = new ArrayList<>();
    for (int v = 0; v < views.size(); v++) {
      entries.add(
          new Views.Entry(views.get(v).kind(), views.get(v).fitted().view(), accuracies[v]));
    }
    return new Views(scale, codes, blocks, entries);
  }
}
