package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.io.IOException;
import java.util.Arrays;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.model.ModelFileException;

/**
 * An extremely randomised tree (Geurts, Ernst and Wehenkel, 2006). The root is node 0.
 *
 * @param features each node's feature or, for a leaf, −1 minus its class
 * @param thresholds each split's threshold or, in a regression, a leaf's number
 * @param lefts each split's child for values up to its threshold. The other child follows that one
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record ExtraTree(int[] features, float[] thresholds, int[] lefts) {
  int leaf(float[] panel, int lane) {
    int node = 0;
    while (features[node] >= 0) {
      node = child(node, panel, lane);
    }
    return node;
  }

  /** Finds the leaves of a panel's first lanes a level at a time, so that their waits overlap. */
  void leaves(float[] panel, int[] nodes) {
    Arrays.fill(nodes, 0);
    // A bit for each lane that is not at a leaf.
    long moving = features[0] < 0 ? 0 : (1L << nodes.length) - 1;
    while (moving != 0) {
      for (long left = moving; left != 0; left &= left - 1) {
        int lane = Long.numberOfTrailingZeros(left);
        nodes[lane] = child(nodes[lane], panel, lane);
        moving ^= (long) (features[nodes[lane]] >>> 31) << lane;
      }
    }
  }

  private int child(int node, float[] panel, int lane) {
    return lefts[node] + (panel[features[node] * TILE + lane] <= thresholds[node] ? 0 : 1);
  }

  /** Returns what a leaf votes for in one dimension: its class's code, or else its number. */
  float vote(int leaf, ClassCodes codes, int dimension) {
    return codes.classes == 0 ? thresholds[leaf] : codes.get(-1 - features[leaf], dimension);
  }

  void write(ModelOutput out) throws IOException {
    out.writeInts(features);
    out.writeFloats(thresholds);
  }

  /** Returns the tree whose nodes come level by level, or refuses them if they are not one tree. */
  static ExtraTree of(int[] features, float[] thresholds) {
    int[] lefts = new int[features.length];
    int next = 1;
    for (int node = 0; node < Math.min(next, features.length); node++) {
      if (features[node] >= 0) {
        lefts[node] = next;
        next += 2;
      }
    }
    if (next != features.length) {
      throw new IllegalArgumentException("the branches of an extra tree do not match its nodes");
    }
    return new ExtraTree(features, thresholds, lefts);
  }

  static ExtraTree read(ModelInput in, int featureCount, int classes) throws ModelFileException {
    int[] features = new int[in.readCount(Integer.BYTES + Float.BYTES)];
    for (int node = 0; node < features.length; node++) {
      features[node] = in.readInt();
      in.require(
          features[node] >= -Math.max(1, classes) && features[node] < featureCount,
          "an extra tree has a node of no known kind");
    }
    return of(features, in.readFloats(features.length));
  }
}
