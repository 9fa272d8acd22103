package org.proximityforest.regression;

import java.util.List;
import org.proximityforest.forest.internal.tree.Averaging.Estimate;
import org.proximityforest.model.Answers;

/**
 * The numbers that a forest predicts for some series, in their order. It is immutable.
 *
 * <p>An interval holds the true target about as often as is asked, on average over new series that
 * are drawn as the training series were. It promises nothing for any one series, nor after a drift.
 *
 * @since 1.3
 */
public final class Estimates {
  private final List<Estimate> estimates;
  private final TargetScale scale;
  private final HeldOutErrors errors;
  private final Answers checked;

  Estimates(List<Estimate> estimates, TargetScale scale, HeldOutErrors errors, Answers checked) {
    this.estimates = estimates;
    this.scale = scale;
    this.errors = errors;
    this.checked = checked;
  }

  /** {@return the predicted number of each series} */
  public double[] values() {
    return estimates.stream().mapToDouble(one -> scale.target(one.value())).toArray();
  }

  /**
   * {@return the lower end of each series' interval}
   *
   * @param coverage the share of targets that the intervals are to hold, such as 0.9
   * @throws IllegalArgumentException unless that is above 0 and at most n / (n + 1), for n held-out
   *     training series
   */
  public double[] lower(double coverage) {
    return moved(-errors.ratio(coverage));
  }

  /**
   * {@return the upper end of each series' interval}
   *
   * @param coverage as for {@link #lower}
   */
  public double[] upper(double coverage) {
    return moved(errors.ratio(coverage));
  }

  private double[] moved(double ratio) {
    return estimates.stream()
        .mapToDouble(one -> scale.target(one.value() + errors.margin(ratio, one)))
        .toArray();
  }

  /** {@return what makes them doubtful, as {@link Answers#warnings()} tells it} */
  public List<String> warnings() {
    return checked.warnings();
  }

  @Override
  public String toString() {
    return "Estimates[size=" + estimates.size() + "]";
  }
}
