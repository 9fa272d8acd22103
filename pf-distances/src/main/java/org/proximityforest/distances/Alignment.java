package org.proximityforest.distances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.proximityforest.distances.internal.batches.Traceback;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;

/**
 * A cheapest way to align two series. It is immutable. See {@link Distance#align}.
 *
 * @since 1.0
 */
public final class Alignment {
  /**
   * One step of an alignment.
   *
   * @param x the position in the first series, from 0, or −1 before its first value
   * @param y the position in the second series, likewise
   * @param matched whether the two values are paired. It is false for a gap in ERP, a deletion in
   *     TWE, and values that LCSS leaves out
   * @param cost what the step adds to the distance
   */
  public record Step(int x, int y, boolean matched, double cost) {}

  private final List<Step> steps;
  private final double cost;

  private Alignment(List<Step> steps, double cost) {
    this.steps = List.copyOf(steps);
    this.cost = cost;
  }

  static Alignment of(Measure measure, double[] x, double[] y, double distance) {
    List<Step> steps = new ArrayList<>();
    Kind kind = measure.kind();
    Traceback.run(
        measure,
        x,
        y,
        (i, j, movesX, movesY, cost) -> {
          if (kind == Kind.LCSS) {
            // The distance is the share of the shorter series that is left out.
            boolean leavesOut = cost > 0 && (x.length <= y.length ? movesX : movesY);
            steps.add(
                new Step(i, j, cost == 0, leavesOut ? 1.0 / Math.min(x.length, y.length) : 0));
          } else {

            steps.add(new Step(i, j, !kind.leavesOut() || (movesX && movesY), cost));
          }
        });
    Collections.reverse(steps);
    return new Alignment(steps, distance);
  }

  /** {@return the steps in order} Each advances in one series or both, and the last ends both. */
  public List<Step> steps() {
    return steps;
  }

  /** {@return the distance, which is the sum of the steps' costs up to rounding} */
  public double cost() {
    return cost;
  }

  @Override
  public String toString() {
    return "Alignment[steps=" + steps.size() + ", cost=" + cost + "]";
  }
}
