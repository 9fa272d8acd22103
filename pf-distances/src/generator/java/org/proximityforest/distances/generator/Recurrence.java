package org.proximityforest.distances.generator;

/** How each measure computes a cell of its matrix. The names match those of {@code Kind}. */
enum Recurrence {
  /** The offset's value is 0 inside the window and ∞ outside. */
  DTW(4) {
    @Override
    boolean isScreened(Power power) {
      return power != Power.ANY;
    }

    @Override
    Value of(Cell cell) {
      Value cost = cell.cost(cell.x(), cell.y()).plus(cell.offsetValue());
      return cost.plus(cell.diagonal().min(cell.up()).min(cell.left()));
    }
  },

  /** The offset's value is the weight. */
  WDTW(4) {
    @Override
    boolean isScreenedInDoubles(Power power) {
      return power == Power.HALF || power == Power.TWO_THIRDS || power == Power.THREE_HALVES;
    }

    @Override
    Value of(Cell cell) {
      Value cost = cell.cost(cell.x(), cell.y()).times(cell.offsetValue());
      return cost.plus(cell.diagonal().min(cell.up()).min(cell.left()));
    }
  },

  /** The constant is the penalty ω. */
  ADTW(4) {
    @Override
    boolean isScreened(Power power) {
      return power != Power.ANY;
    }

    @Override
    Value of(Cell cell) {
      Value warped = cell.up().min(cell.left()).plus(cell.constant());
      return cell.cost(cell.x(), cell.y()).plus(cell.diagonal().min(warped));
    }
  },

  /** The constant is the gap value; the offset's value is 0 inside the window and ∞ outside. */
  ERP(4) {
    @Override
    boolean isScreened(Power power) {
      return power == Power.TWO;
    }

    @Override
    Value of(Cell cell) {
      Value gap = cell.constant();
      return cell.cheapest(
              cell.cost(cell.x(), cell.y()), cell.cost(cell.x(), gap), cell.cost(cell.y(), gap))
          .max(cell.offsetValue());
    }
  },

  /**
   * Counts the values of both series left unmatched, which unlike the count of matches is a cost to
   * minimise. The offset's value is ε inside the window and −∞ outside.
   */
  LCSS(4) {
    @Override
    boolean takes(Power power) {
      return power == Power.ONE;
    }

    @Override
    boolean isScreened(Power power) {
      return true;
    }

    @Override
    Value of(Cell cell) {
      Value one = cell.literal(1);
      Value difference = cell.x().minus(cell.y()).abs();
      Value miss = difference.twoUnlessBelow(cell.offsetValue());
      return cell.diagonal().plus(miss).min(cell.up().min(cell.left()).plus(one));
    }
  },

  /** The constant is the cost c of a split or a merge. */
  MSM(2) {
    @Override
    boolean takes(Power power) {
      return power == Power.ONE;
    }

    @Override
    boolean isScreened(Power power) {
      return true;
    }

    @Override
    Value of(Cell cell) {
      Value difference = cell.x().minus(cell.y());
      Value outsideX = overshoot(difference, cell.x().minus(cell.previousX()));
      Value outsideY = overshoot(difference, cell.previousY().minus(cell.y()));
      return cell.cheapest(
          difference.abs(), outsideX.plus(cell.constant()), outsideY.plus(cell.constant()));
    }

    /** The smaller magnitude if the signs agree; else 0, as the value lies between the others. */
    private Value overshoot(Value difference, Value step) {
      return difference.timesSignOf(step).min(step.abs()).max(step.literal(0));
    }
  },

  /** The constant is ν + λ; the offset's value is 2ν|i − j|. */
  TWE(4) {
    @Override
    boolean takes(Power power) {
      return power == Power.TWO;
    }

    @Override
    boolean isScreened(Power power) {
      return true;
    }

    @Override
    Value of(Cell cell) {
      Value before = cell.cost(cell.previousX(), cell.previousY());
      return cell.cheapest(
          cell.cost(cell.x(), cell.y()).plus(before, cell.offsetValue()),
          cell.cost(cell.x(), cell.previousX()).plus(cell.constant()),
          cell.cost(cell.y(), cell.previousY()).plus(cell.constant()));
    }
  };

  /** Rows computed in one pass: enough to keep the processor busy while a cell awaits its left. */
  final int rows;

  Recurrence(int rows) {
    this.rows = rows;
  }

  abstract Value of(Cell cell);

  /** Returns whether it has a kernel for a power. */
  boolean takes(Power power) {
    return true;
  }

  /**
   * Returns whether it gets a 32-bit screen for a power. Say so only where the proof in {@code
   * Tolerance} holds: a path's cost must be a sum of unweighted point costs and constants, or a
   * count of comparisons. With γ below 1, each step must cost one difference of the two series.
   */
  boolean isScreened(Power power) {
    return false;
  }

  /**
   * Returns whether it gets a 64-bit screen for a power, which only estimates the power. That suits
   * a measure whose weights would magnify the rounding of its series to 32 bits.
   */
  boolean isScreenedInDoubles(Power power) {
    return false;
  }
}
