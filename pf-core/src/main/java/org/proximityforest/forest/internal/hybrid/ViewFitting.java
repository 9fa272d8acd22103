package org.proximityforest.forest.internal.hybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.internal.hybrid.features.BlockPlan;
import org.proximityforest.forest.internal.hybrid.features.ChannelScreen;
import org.proximityforest.forest.internal.hybrid.features.Examples;
import org.proximityforest.forest.internal.hybrid.features.FeatureInput;
import org.proximityforest.forest.internal.hybrid.features.InputScale;
import org.proximityforest.forest.internal.hybrid.features.Scratch;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.forest.internal.hybrid.views.FeatureBlock;
import org.proximityforest.forest.internal.hybrid.views.FittedView;
import org.proximityforest.forest.internal.hybrid.views.Panels;
import org.proximityforest.forest.internal.hybrid.views.RidgeLearner;
import org.proximityforest.forest.internal.hybrid.views.Sketches;
import org.proximityforest.forest.internal.hybrid.views.ViewData;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ProgressListener;

/**
 * Draws a recipe's features and fits its views. Of more series than it can afford, a view takes a
 * sample.
 */
final class ViewFitting {
  /** Keeps these streams apart from those of the trees and of ADTW's penalties. */
  private static final long BLOCK_STREAM = -2;

  private static final long SAMPLE_STREAM = -3;
  private static final long LEARNER_STREAM = -4;

  /** Stands for the sample on which features are drawn, in the place of a view's number. */
  private static final int FIRST_SAMPLE = -1;

  /** Some training rows in the order of their classes, with their series as features see them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(int[] rows, TrainingSignals data, FeatureInput[] inputs) {}

  /** A block's features of every training series, and where each row is among them. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Computed(Panels panels, int[] indexOfRow) {
    static Computed of(Panels panels, int[] rows) {
      int[] indexOfRow = new int[rows.length];
      for (int i = 0; i < rows.length; i++) {
        indexOfRow[rows[i]] = i;
      }
      return new Computed(panels, indexOfRow);
    }

    Panels select(int[] rows) {
      return panels.select(Arrays.stream(rows).map(row -> indexOfRow[row]).toArray());
    }
  }

  private final Recipe recipe;
  private final List<BlockPlan> plans;
  private final TrainingSignals data;
  private final long seed;
  private final Workers workers;
  private final InputScale scale;
  private final ClassCodes codes;
  private final Progress progress;

  private ViewFitting(
      Recipe recipe, TrainingSignals data, long seed, Workers workers, ProgressListener listener) {
    this.recipe = recipe;
    this.data = data;
    this.seed = seed;
    this.workers = workers;
    plans = recipe.blocks();
    scale = InputScale.fit(data.signals(), recipe.spacing());
    codes = data.codes();
    progress =
        new Progress(
            listener,
            (long) stepsOfTask() * (plans.size() + recipe.views().size())
                + (takesAll() ? 0 : data.size()));
  }

  static ScoredViews fit(
      Recipe recipe, TrainingSignals data, long seed, Workers workers, ProgressListener listener) {
    return new ViewFitting(recipe, data, seed, workers, listener).fit();
  }

  private boolean takesAll() {
    return data.size() <= recipe.sampleSizes().ridge();
  }

  /** A step is about the work of all features for one series. */
  private int stepsOfTask() {
    return Math.max(1, Math.min(data.size(), recipe.sampleSizes().ridge()) / plans.size());
  }

  private ScoredViews fit() {
    KernelChoice.expect(data.size() * scale.effort());
    FeatureBlock[] blocks = new FeatureBlock[plans.size()];
    SampledView[] views = new SampledView[recipe.views().size()];
    Familiarity familiarity = fitOnFirstSample(blocks, views);
    fitOnOwnSamples(blocks, views);
    HeldOutScoring scoring =
        new HeldOutScoring(recipe, data, scale, codes, List.of(blocks), List.of(views));
    return hasSummedRidge()
        ? scoring.scoreWithSummedRidge(
            rows(recipe.sampleSizes().summedRidge(), views.length),
            familiarity,
            workers,
            progress::advance)
        : scoring.score(familiarity, workers, progress::advance);
  }

  /** With fewer series than this, the plain ridges do as well. */
  private boolean hasSummedRidge() {
    Recipe.SampleSizes sizes = recipe.sampleSizes();
    return recipe.kinds().contains(ViewKind.MIXED)
        && Math.min(data.size(), sizes.summedRidge()) > 2 * sizes.ridge();
  }

  private boolean hasOwnSample(int view) {
    return !takesAll() && recipe.views().get(view).hasOwnSample();
  }

  /**
   * Fills in every block, and the views that have no sample of their own. Returns what judges
   * familiarity, if the recipe has that.
   */
  private @Nullable Familiarity fitOnFirstSample(FeatureBlock[] blocks, SampledView[] views) {
    Sample sample = sample(recipe.sampleSizes().ridge(), FIRST_SAMPLE);
    int[] sharing = IntStream.range(0, views.length).filter(v -> !hasOwnSample(v)).toArray();
    Examples examples = examples(sample);
    Sketches[] sketches = new Sketches[blocks.length];
    ViewData.Part[] parts = new ViewData.Part[blocks.length];
    workers.forEach(
        blocks.length,
        b -> {
          BlockPlan plan = plans.get(b);
          RandomStream random =
              RandomStream.of(seed, BLOCK_STREAM, plan.family.name().hashCode(), plan.part);
          FeatureBlock.Fitted drawn =
              FeatureBlock.fit(
                  plan.family,
                  plan.draw(examples, random),
                  sample.inputs(),
                  new Scratch(scale),
                  workers);
          blocks[b] = drawn.block();
          if (recipe.measuresFamiliarity()) {
            sketches[b] = new Sketches(sample.rows().length);
            sketches[b].add(b, drawn.block(), drawn.panels());
          }
          keep(b, drawn.panels(), sharing, parts);
          progress.advance(stepsOfTask());
        });
    workers.forEach(sharing.length, i -> views[sharing[i]] = fitView(sharing[i], sample, parts));
    if (!recipe.measuresFamiliarity()) {
      return null;
    }
    for (int b = 1; b < sketches.length; b++) {
      sketches[0].add(sketches[b]);
    }
    return Familiarity.fit(
        sketches[0],
        sample.data().folds(),
        sharing,
        folds -> heldOutScores(sample, folds, sharing, views, parts),
        codes,
        workers);
  }

  /**
   * Returns the sample's scores in some views, from fits without each one's fold. Those of other
   * views are 0. Folds other than the sample's own take new fits, of which nothing else is kept.
   */
  private float[][] heldOutScores(
      Sample sample, Folds folds, int[] some, SampledView[] views, ViewData.Part[] parts) {
    float[][] scores = new float[sample.rows().length][views.length * codes.dimensions];
    workers.forEach(
        some.length,
        index -> {
          int v = some[index];
          FittedView fitted =
              folds.equals(sample.data().folds())
                  ? views[v].fitted()
                  : fit(v, sample, folds, parts);
          for (int i = 0; i < scores.length; i++) {
            System.arraycopy(
                fitted.byFold()[i], 0, scores[i], v * codes.dimensions, codes.dimensions);
          }
        });
    return scores;
  }

  private Examples examples(Sample sample) {
    int[] classOf = sample.data().classOf();
    int[] preferred =
        recipe.channels() == Recipe.Channels.SCREENED
            ? ChannelScreen.preferred(scale, sample.inputs(), classOf, workers)
            : new int[0];
    return new Examples(scale, sample.inputs(), classOf, preferred);
  }

  private void fitOnOwnSamples(FeatureBlock[] blocks, SampledView[] views) {
    @Nullable Computed[] computed = new Computed[blocks.length];
    for (int v = 0; v < views.length; v++) {
      if (hasOwnSample(v)) {
        views[v] = fitOnOwnSample(v, blocks, computed);
      }
    }
  }

  /** A view that can afford all series leaves its features for later ones. */
  private SampledView fitOnOwnSample(
      int view, FeatureBlock[] blocks, @Nullable Computed[] computed) {
    ViewPlan plan = recipe.views().get(view);
    Recipe.SampleSizes sizes = recipe.sampleSizes();
    Sample sample =
        sample(
            plan.kind().learner instanceof RidgeLearner ? sizes.ridge() : sizes.extraTrees(), view);
    ViewData.Part[] parts = new ViewData.Part[blocks.length];
    workers.forEach(
        plan.blocks().size(),
        i -> {
          int b = plans.indexOf(plan.blocks().get(i));
          Computed known = computed[b];
          Panels panels =
              known == null
                  ? blocks[b].compute(sample.inputs(), new Scratch(scale), workers)
                  : known.select(sample.rows());
          if (sample.rows().length == data.size()) {
            computed[b] = Computed.of(panels, sample.rows());
          }
          keep(b, panels, new int[] {view}, parts);
        });
    return fitView(view, sample, parts);
  }

  private int[] rows(int most, int view) {
    // A regression's samples lie within one another, so that all views can be judged on the least.
    int stream = data.numbers() == null ? view : FIRST_SAMPLE;
    return recipe.sampling().draw(data, most, RandomStream.of(seed, SAMPLE_STREAM, stream));
  }

  private Sample sample(int most, int view) {
    int[] rows = rows(most, view);
    FeatureInput[] inputs = new FeatureInput[rows.length];
    workers.forEach(rows.length, i -> inputs[i] = scale.apply(data.signals()[rows[i]]));
    return new Sample(rows, data.select(rows), inputs);
  }

  /** Puts a block's features among the parts, in the forms that some views need, if they do. */
  private void keep(int block, Panels panels, int[] views, ViewData.Part[] parts) {
    boolean used = false;
    boolean needsGram = false;
    for (int view : views) {
      ViewPlan plan = recipe.views().get(view);
      if (plan.blocks().contains(plans.get(block))) {
        used = true;
        needsGram |= plan.kind().learner.needsGram();
      }
    }
    if (used) {
      parts[block] =
          new ViewData.Part(block, panels, needsGram ? panels.gram(workers) : new float[0][]);
    }
  }

  private SampledView fitView(int view, Sample sample, ViewData.Part[] parts) {
    FittedView fitted = fit(view, sample, sample.data().folds(), parts);
    progress.advance(stepsOfTask());
    return new SampledView(recipe.views().get(view).kind(), fitted, sample.rows());
  }

  private FittedView fit(int view, Sample sample, Folds folds, ViewData.Part[] parts) {
    ViewPlan plan = recipe.views().get(view);
    List<ViewData.Part> own = new ArrayList<>();
    for (BlockPlan block : plan.blocks()) {
      own.add(parts[plans.indexOf(block)]);
    }
    return plan.kind()
        .learner
        .fit(
            new ViewData(own, sample.data().classOf(), sample.data().numbers(), folds, codes),
            RandomStream.of(seed, LEARNER_STREAM, view).nextLong(),
            workers);
  }
}
