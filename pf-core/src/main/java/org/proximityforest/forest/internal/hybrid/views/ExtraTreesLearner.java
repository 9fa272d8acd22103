package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.util.Arrays;
import java.util.List;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/**
 * Extra trees on one block. They come in rounds, and each tree of a round leaves out one fold of
 * the series, to which it gives their held-out scores.
 */
final class ExtraTreesLearner implements Learner {
  private static final int TREES = 100;
  private static final int CANDIDATES = 128;

  /** These trees only tell how good the view is, for which fewer will do. */
  private static final int ROUNDS_OF_GIVEN_FOLDS = 9;

  @Override
  public boolean needsGram() {
    return false;
  }

  @Override
  public FittedView fit(ViewData data, long seed, Workers workers) {
    ViewData.Part part = data.parts().get(0);
    Folds[] rounds = new Folds[TREES / Folds.MOST];
    Arrays.setAll(
        rounds, round -> Folds.random(data.classOf().length, RandomStream.of(seed, round, 0)));
    float[][] columns = part.panels().columns();
    ExtraTree[] trees = grow(rounds, columns, data, seed, workers);
    View view = new ExtraTreesView(part.block(), List.of(trees), data.codes());
    float[][] heldOut = heldOut(trees, rounds, part.panels(), data.codes());
    if (data.folds().count == 0) {
      return new FittedView(view, heldOut, heldOut);
    }
    Folds[] given = new Folds[ROUNDS_OF_GIVEN_FOLDS];
    Arrays.fill(given, data.folds());
    ExtraTree[] judges = grow(given, columns, data, ~seed, workers);
    return new FittedView(view, heldOut, heldOut(judges, given, part.panels(), data.codes()));
  }

  private static ExtraTree[] grow(
      Folds[] rounds, float[][] columns, ViewData data, long seed, Workers workers) {
    int folds = rounds[0].count;
    double[] countLogCount = EntropyScore.countLogCount(data.classOf().length);
    ExtraTree[] trees = new ExtraTree[rounds.length * folds];
    workers.forEach(
        trees.length,
        t -> {
          int[] kept = rounds[t / folds].kept(t % folds);
          // A tree needs a series, even if its fold has them all.
          int[] bag = kept.length == 0 ? new int[] {0} : kept;
          CutScore score =
              data.numbers() == null
                  ? new EntropyScore(data.classOf(), countLogCount, CANDIDATES)
                  : new VarianceScore(data.numbers(), CANDIDATES);
          trees[t] =
              new ExtraTreeGrower(columns, score, bag, CANDIDATES, RandomStream.of(seed, t, 1))
                  .grow();
        });
    return trees;
  }

  private static float[][] heldOut(
      ExtraTree[] trees, Folds[] rounds, Panels panels, ClassCodes codes) {
    float[][] heldOut = new float[panels.series][codes.dimensions];
    for (int i = 0; i < heldOut.length; i++) {
      for (int round = 0; round < rounds.length; round++) {
        ExtraTree judge = trees[round * rounds[round].count + rounds[round].foldOf(i)];
        int leaf = judge.leaf(panels.tiles[i / TILE], i % TILE);
        for (int dimension = 0; dimension < codes.dimensions; dimension++) {
          heldOut[i][dimension] += judge.vote(leaf, codes, dimension) / rounds.length;
        }
      }
    }
    return heldOut;
  }

  @Override
  public View read(ModelInput in, List<FeatureBlock> blocks, ClassCodes codes)
      throws ModelFileException {
    return ExtraTreesView.read(in, blocks, codes);
  }
}
