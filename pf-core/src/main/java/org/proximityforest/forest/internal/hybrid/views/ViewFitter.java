package org.proximityforest.forest.internal.hybrid.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.proximityforest.forest.internal.hybrid.features.Examples;
import org.proximityforest.forest.internal.hybrid.features.FeatureInput;
import org.proximityforest.forest.internal.hybrid.features.InputScale;
import org.proximityforest.forest.internal.hybrid.features.Scratch;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ProgressListener;

/**
 * Fits a forest's views, and gives each training series scores from fits that did not see it.
 * Otherwise every view would split the training data perfectly, and win every node.
 *
 * <p>Ridge regression costs the cube of the series. So of many series each view takes a sample of
 * its own, and scores the rest as it would new ones.
 */
public final class ViewFitter {
  static final int RIDGE_SAMPLE = 1024;
  private static final int TREES_SAMPLE = 4096;

  /**
   * How far an exemplar's scores move towards its class's code. Held-out scores alone are noisy
   * where a class has few series, and the code alone would make all trees alike.
   */
  private static final float PULL = 1f / 3;

  /** Keeps these streams apart from those of the trees and of ADTW's penalties. */
  private static final long BLOCK_STREAM = -2;

  private static final long SAMPLE_STREAM = -3;
  private static final long TREES_STREAM = -4;

  /** The views, and the scores of each training series. */
  public record Result(Views views, TrainingScores scores) {}

  private final ViewPlan plan;
  private final Signal[] signals;
  private final int[] classOf;
  private final ClassCodes codes;
  private final long seed;
  private final Workers workers;
  private final InputScale scale;
  private final FeatureBlock[] blocks;
  private final FittedView[] fitted;
  private final Sample[] samples;

  public ViewFitter(
      Set<ViewKind> wanted,
      Signal[] signals,
      int[] classOf,
      int classes,
      long seed,
      Workers workers) {
    this.signals = signals;
    this.classOf = classOf;
    this.seed = seed;
    this.workers = workers;
    plan = new ViewPlan(wanted);
    codes = new ClassCodes(classes);
    scale = InputScale.fit(signals);
    blocks = new FeatureBlock[plan.blocks.size()];
    fitted = new FittedView[plan.views.size()];
    samples = new Sample[fitted.length];
  }

  /** Call it once. */
  public Result fit(ProgressListener listener) {
    KernelChoice.expect(signals.length * scale.effort());
    Sample first = sample(RIDGE_SAMPLE, -1);
    boolean takesAll = first.rows().length == signals.length;
    // A step is about the work of all features for one series.
    int stepsOfTask = Math.max(1, first.rows().length / blocks.length);
    Progress progress =
        new Progress(
            listener,
            (long) stepsOfTask * (blocks.length + fitted.length) + (takesAll ? 0 : signals.length));
    Runnable taskDone = () -> progress.advance(stepsOfTask);
    if (takesAll) {
      Arrays.fill(samples, first);
      RidgeFitter.Part[] parts = drawBlocks(first, true, taskDone);
      workers.forEach(
          fitted.length,
          v -> {
            fitted[v] = fitView(v, parts);
            taskDone.run();
          });
    } else {
      drawBlocks(first, false, taskDone);
      for (int v = 0; v < fitted.length; v++) {
        fitted[v] = fitOnOwnSample(v);
        taskDone.run();
      }
    }
    float[][] scores =
        takesAll
            ? new float[signals.length][fitted.length * codes.places]
            : views(new double[fitted.length]).score(signals, workers, progress::advance);
    double[] accuracies = new double[fitted.length];
    workers.forEach(fitted.length, v -> accuracies[v] = holdOut(v, scores));
    return new Result(views(accuracies), new TrainingScores(scores, asExemplars(scores)));
  }

  private Sample sample(int most, int view) {
    return Sample.draw(classOf, codes.classes, most, RandomStream.of(seed, SAMPLE_STREAM, view));
  }

  private FeatureInput[] inputs(Sample sample) {
    FeatureInput[] inputs = new FeatureInput[sample.rows().length];
    workers.forEach(inputs.length, i -> inputs[i] = scale.apply(signals[sample.rows()[i]]));
    return inputs;
  }

  /** Draws and scales every block. If asked to keep them, returns their features on the sample. */
  private RidgeFitter.Part[] drawBlocks(Sample sample, boolean keep, Runnable taskDone) {
    FeatureInput[] inputs = inputs(sample);
    Examples examples = new Examples(scale, inputs, sample.classOf());
    RidgeFitter.Part[] parts = new RidgeFitter.Part[blocks.length];
    workers.forEach(
        blocks.length,
        b -> {
          ViewPlan.PlannedBlock planned = plan.blocks.get(b);
          RandomStream random =
              RandomStream.of(
                  seed, BLOCK_STREAM, planned.family().name().hashCode(), planned.part());
          FeatureBlock.Fitted block =
              FeatureBlock.fit(
                  planned.family(),
                  planned.family().draw(planned.part(), ViewPlan.PARTS, examples, random),
                  inputs,
                  new Scratch(scale),
                  workers);
          blocks[b] = block.block();
          if (keep) {
            parts[b] = new RidgeFitter.Part(b, block.panels(), block.panels().gram(workers));
          }
          taskDone.run();
        });
    return parts;
  }

  private FittedView fitOnOwnSample(int v) {
    ViewPlan.PlannedView view = plan.views.get(v);
    boolean trees = view.kind() == ViewKind.QUANTILES;
    samples[v] = sample(trees ? TREES_SAMPLE : RIDGE_SAMPLE, v);
    FeatureInput[] inputs = inputs(samples[v]);
    RidgeFitter.Part[] parts = new RidgeFitter.Part[blocks.length];
    workers.forEach(
        view.blocks().size(),
        i -> {
          int b = view.blocks().get(i);
          Panels panels = new Panels(inputs.length, blocks[b].size());
          blocks[b].compute(inputs, panels, new Scratch(scale), workers);
          parts[b] = new RidgeFitter.Part(b, panels, trees ? new float[0][] : panels.gram(workers));
        });
    return fitView(v, parts);
  }

  private FittedView fitView(int v, RidgeFitter.Part[] parts) {
    ViewPlan.PlannedView view = plan.views.get(v);
    if (view.kind() == ViewKind.QUANTILES) {
      int b = view.blocks().get(0);
      return ExtraTreesView.fit(
          b,
          parts[b].panels(),
          samples[v].classOf(),
          codes,
          RandomStream.of(seed, TREES_STREAM, v).nextLong(),
          workers);
    }
    List<RidgeFitter.Part> own = new ArrayList<>();
    for (int b : view.blocks()) {
      own.add(parts[b]);
    }
    return new RidgeFitter(own, samples[v].classOf(), codes, workers).fit();
  }

  /** Gives a view's own sample its held-out scores, and returns the view's accuracy on all rows. */
  private double holdOut(int v, float[][] scores) {
    int[] rows = samples[v].rows();
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(fitted[v].heldOut()[i], 0, scores[rows[i]], v * codes.places, codes.places);
    }
    int correct = 0;
    for (int row = 0; row < scores.length; row++) {
      workers.checkCancelled();
      correct += codes.nearest(scores[row], v * codes.places) == classOf[row] ? 1 : 0;
    }
    return (double) correct / scores.length;
  }

  private float[][] asExemplars(float[][] heldOut) {
    float[][] scores = new float[heldOut.length][];
    Arrays.setAll(scores, row -> heldOut[row].clone());
    for (int v = 0; v < fitted.length; v++) {
      // Of very many classes, a view has not learned the code of one that is outside its sample.
      boolean[] learned = new boolean[codes.classes];
      for (int c : samples[v].classOf()) {
        learned[c] = true;
      }
      for (int row = 0; row < scores.length; row++) {
        for (int place = 0; learned[classOf[row]] && place < codes.places; place++) {
          int at = v * codes.places + place;
          scores[row][at] += PULL * (codes.get(classOf[row], place) - scores[row][at]);
        }
      }
    }
    return scores;
  }

  private Views views(double[] accuracies) {
    List<Views.Entry> entries = new ArrayList<>();
    for (int v = 0; v < fitted.length; v++) {
      entries.add(new Views.Entry(plan.views.get(v).kind(), fitted[v].view(), accuracies[v]));
    }
    return new Views(scale, codes, List.of(blocks), entries);
  }
}
