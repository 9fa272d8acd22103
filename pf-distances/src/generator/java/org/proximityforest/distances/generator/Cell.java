package org.proximityforest.distances.generator;

/**
 * What a recurrence can use to compute D(i, j).
 *
 * @param row the row's position in its strip
 * @param diagonal D(i − 1, j − 1)
 * @param up D(i − 1, j)
 * @param left D(i, j − 1)
 * @param offsetValue a number that depends only on |i − j| and the two lengths
 * @param constant a number that is the same in every cell
 */
record Cell(
    Power power,
    int row,
    Value x,
    Value previousX,
    Value y,
    Value previousY,
    Value diagonal,
    Value up,
    Value left,
    Value offsetValue,
    Value constant) {

  /** Returns |a − b|^γ. */
  Value cost(Value a, Value b) {
    return a.code().arithmetic().isScreen()
        ? power.estimate(a.minus(b), row)
        : power.of(a.minus(b));
  }

  /** Returns the cheapest way into the cell, given the cost of the step from each neighbour. */
  Value cheapest(Value fromDiagonal, Value fromUp, Value fromLeft) {
    return diagonal.plus(fromDiagonal).min(up.plus(fromUp)).min(left.plus(fromLeft));
  }

  Value literal(double number) {
    return x.literal(number);
  }
}
