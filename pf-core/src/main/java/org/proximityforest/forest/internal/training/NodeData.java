package org.proximityforest.forest.internal.training;

import java.util.Arrays;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Routing;

/** The training series that reach a node, by class. */
final class NodeData {
  final int[] rows;

  /** The classes present, in order. */
  final int[] classes;

  /** For each of the rows, the position of its class in {@link #classes}. */
  final int[] localClasses;

  /** For each class present, its rows. */
  final int[][] rowsOfClass;

  NodeData(int[] rows, TrainingSet training) {
    this.rows = rows;
    int[] position = new int[training.classes.size()];
    for (int row : rows) {
      position[training.classOf[row]] = 1;
    }
    int[] present = new int[position.length];
    int count = 0;
    for (int c = 0; c < position.length; c++) {
      if (position[c] == 1) {
        position[c] = count;
        present[count++] = c;
      }
    }
    classes = Arrays.copyOf(present, count);
    localClasses = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      localClasses[i] = position[training.classOf[rows[i]]];
    }
    rowsOfClass = Routing.partition(rows, localClasses, count);
  }

  Node.Leaf mixedLeaf() {
    int[] counts = new int[classes.length];
    Arrays.setAll(counts, c -> rowsOfClass[c].length);
    return new Node.Leaf(classes, counts);
  }
}
