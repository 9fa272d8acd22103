package org.proximityforest.internal.folds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.random.RandomStream;

/**
 * Deals whole groups of series to folds, keeping the folds' shares of each class as even as it can.
 */
public final class GroupFolds {
  private GroupFolds() {}

  /** Returns the fold of each series, given its group. There must be a group for each fold. */
  public static int[] deal(Dataset data, List<String> groupOfRow, int folds, long seed) {
    Map<String, IntArrayList> rowsByGroup = new LinkedHashMap<>();
    double[] classSizes = new double[data.classes().size()];
    for (int row = 0; row < data.size(); row++) {
      rowsByGroup.computeIfAbsent(groupOfRow.get(row), group -> new IntArrayList()).add(row);
      classSizes[data.classIndex(row)]++;
    }
    List<IntArrayList> groups = List.copyOf(rowsByGroup.values());
    int[] order = RandomStream.of(seed).permutation(groups.size());
    IntArrays.mergeSort(
        order, (a, b) -> Integer.compare(groups.get(b).size(), groups.get(a).size()));
    double[][] shares = new double[folds][classSizes.length];
    int[] foldOfRow = new int[data.size()];
    for (int turn = 0; turn < order.length; turn++) {
      int[] rows = groups.get(order[turn]).toIntArray();
      int fold = turn < folds ? turn : neediest(shares, rows, data);
      for (int row : rows) {
        foldOfRow[row] = fold;
        shares[fold][data.classIndex(row)] += 1 / classSizes[data.classIndex(row)];
      }
    }
    return foldOfRow;
  }

  /** Returns the fold that has least of the classes of these rows. */
  private static int neediest(double[][] shares, int[] rows, Dataset data) {
    int neediest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int fold = 0; fold < shares.length; fold++) {
      double held = 0;
      for (int row : rows) {
        held += shares[fold][data.classIndex(row)];
      }
      if (held < least) {
        least = held;
        neediest = fold;
      }
    }
    return neediest;
  }
}
