package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/** Scores that are the mean code of the classes that some extra trees vote for. */
record ExtraTreesView(int block, List<ExtraTree> trees, ClassCodes codes) implements View {
  private static final int TREES = 100;
  private static final int CANDIDATES = 128;

  /** Each series is left out of one tree in so many, and those trees give it its own scores. */
  private static final int FOLDS = 4;

  static FittedView fit(
      int block, Panels panels, int[] classOf, ClassCodes codes, long seed, Workers workers) {
    double[] countLogCount = ExtraTreeGrower.countLogCount(classOf.length);
    ExtraTree[] trees = new ExtraTree[TREES];
    int[][] folds = new int[TREES / FOLDS][classOf.length];
    for (int round = 0; round < folds.length; round++) {
      int[] order = RandomStream.of(seed, round, 0).permutation(classOf.length);
      for (int i = 0; i < order.length; i++) {
        folds[round][order[i]] = i % FOLDS;
      }
    }
    workers.forEach(
        TREES,
        t -> {
          int[] bag = outside(t % FOLDS, folds[t / FOLDS]);
          trees[t] =
              new ExtraTreeGrower(
                      panels, classOf, bag, countLogCount, CANDIDATES, RandomStream.of(seed, t, 1))
                  .grow();
        });
    float[][] heldOut = new float[classOf.length][codes.places];
    for (int i = 0; i < classOf.length; i++) {
      for (int round = 0; round < folds.length; round++) {
        int vote =
            trees[round * FOLDS + folds[round][i]].classify(panels.tiles[i / TILE], i % TILE);
        for (int place = 0; place < codes.places; place++) {
          heldOut[i][place] += codes.get(vote, place) / (float) folds.length;
        }
      }
    }
    return new FittedView(new ExtraTreesView(block, List.of(trees), codes), heldOut);
  }

  /**
   * Returns the series outside a fold. A single series is outside them all, as a tree needs one.
   */
  private static int[] outside(int fold, int[] foldOf) {
    int[] rows = new int[foldOf.length];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      if (foldOf[row] != fold) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, Math.max(1, count));
  }

  @Override
  public float intercept(int place) {
    return 0;
  }

  @Override
  public void addScores(
      int block, float[] panel, int width, FeatureKernels kernels, float[] scores) {
    if (block != this.block) {
      return;
    }
    for (ExtraTree tree : trees) {
      for (int lane = 0; lane < width; lane++) {
        int vote = tree.classify(panel, lane);
        for (int place = 0; place < codes.places; place++) {
          scores[place * TILE + lane] += codes.get(vote, place) / (float) trees.size();
        }
      }
    }
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    out.writeInt(block);
    out.writeInt(trees.size());
    for (ExtraTree tree : trees) {
      tree.write(out);
    }
  }

  static ExtraTreesView read(ModelInput in, List<FeatureBlock> blocks, ClassCodes codes)
      throws ModelFileException {
    int block = in.readIndex(blocks.size());
    List<ExtraTree> trees = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      trees.add(ExtraTree.read(in, blocks.get(block).size(), codes.classes));
    }
    return new ExtraTreesView(block, trees, codes);
  }
}
