package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.model.ModelFileException;

/** Scores that are the mean vote of some extra trees. */
record ExtraTreesView(int block, List<ExtraTree> trees, ClassCodes codes) implements View {
  @Override
  public float intercept(int dimension) {
    return 0;
  }

  @Override
  public void addScores(
      int block, float[] panel, int width, FeatureKernels kernels, float[] scores) {
    if (block != this.block) {
      return;
    }
    int[] leaves = new int[width];
    for (ExtraTree tree : trees) {
      tree.leaves(panel, leaves);
      for (int lane = 0; lane < width; lane++) {
        int leaf = leaves[lane];
        for (int dimension = 0; dimension < codes.dimensions; dimension++) {
          scores[dimension * TILE + lane] += tree.vote(leaf, codes, dimension) / trees.size();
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
