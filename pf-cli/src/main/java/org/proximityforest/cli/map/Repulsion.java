package org.proximityforest.cli.map;

import java.util.stream.IntStream;

/**
 * The push of all points on one, in which a far cluster acts as a single point (Barnes and Hut,
 * 1986). The clusters are the cells of a k-d tree, listed with each before those inside it.
 */
final class Repulsion {
  /** A cell is far if its longer side is less than this share of its distance. */
  private static final double THETA = 0.5;

  private final double[] x;
  private final double[] y;
  private final int[] order;

  // By cell.
  private final double[] centreX;
  private final double[] centreY;
  private final double[] farSquared;
  private final int[] count;

  /** The first cell that is not inside it. */
  private final int[] next;

  private int cells;

  /** Takes the points without a copy. */
  Repulsion(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    order = IntStream.range(0, x.length).toArray();
    centreX = new double[2 * x.length];
    centreY = new double[2 * x.length];
    farSquared = new double[2 * x.length];
    count = new int[2 * x.length];
    next = new int[2 * x.length];
  }

  /** Takes note of where the points are now. */
  void update() {
    cells = 0;
    addCell(0, order.length);
  }

  private void addCell(int from, int to) {
    double left = x[order[from]];
    double right = left;
    double bottom = y[order[from]];
    double top = bottom;
    double sumX = 0;
    double sumY = 0;
    for (int at = from; at < to; at++) {
      double px = x[order[at]];
      double py = y[order[at]];
      left = px < left ? px : left;
      right = px > right ? px : right;
      bottom = py < bottom ? py : bottom;
      top = py > top ? py : top;
      sumX += px;
      sumY += py;
    }
    int cell = cells++;
    double side = Math.max(right - left, top - bottom);
    centreX[cell] = sumX / (to - from);
    centreY[cell] = sumY / (to - from);
    count[cell] = to - from;
    int middle =
        right - left == side
            ? partition(from, to, x, (left + right) / 2)
            : partition(from, to, y, (bottom + top) / 2);
    boolean divides = middle > from && middle < to;
    farSquared[cell] = divides ? side * side / (THETA * THETA) : 0;
    if (divides) {
      addCell(from, middle);
      addCell(middle, to);
    }
    next[cell] = cells;
  }

  private int partition(int from, int to, double[] values, double cut) {
    int middle = from;
    for (int at = from; at < to; at++) {
      int point = order[at];
      if (values[point] < cut) {
        order[at] = order[middle];
        order[middle++] = point;
      }
    }
    return middle;
  }

  /** Returns the point at a place in an order in which near points follow one another. */
  int point(int place) {
    return order[place];
  }

  /** Writes the push on a point to its place, and returns the sum of its kernel with the others. */
  double push(int point, double[] pushX, double[] pushY) {
    double px = x[point];
    double py = y[point];
    double alongX = 0;
    double alongY = 0;
    double sum = 0;
    for (int cell = 0; cell < cells; ) {
      double dx = px - centreX[cell];
      double dy = py - centreY[cell];
      double squared = dx * dx + dy * dy;
      if (squared < farSquared[cell]) {
        cell++;
        continue;
      }
      double kernel = 1 / (1 + squared);
      double ofAll = count[cell] * kernel;
      sum += ofAll;
      alongX += ofAll * kernel * dx;
      alongY += ofAll * kernel * dy;
      cell = next[cell];
    }
    pushX[point] = alongX;
    pushY[point] = alongY;
    // The point has met itself, with a kernel of 1.
    return sum - 1;
  }
}
