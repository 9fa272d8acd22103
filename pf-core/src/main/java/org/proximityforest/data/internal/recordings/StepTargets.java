package org.proximityforest.data.internal.recordings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.List;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.LabelKind;
import org.proximityforest.data.internal.plan.Purpose;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;

/** The numeric targets of the latest steps of one recording, from which a window gets its own. */
final class StepTargets {

  private record Step(String label, double value, long line) {}

  private final SeriesPlan plan;
  private final List<String> ignored;
  private final Source source;
  private final ArrayDeque<Step> latest = new ArrayDeque<>();

  /** Takes the labels whose windows are left out. */
  StepTargets(SeriesPlan plan, List<String> ignored, Source source) {
    this.plan = plan;
    this.ignored = ignored;
    this.source = source;
  }

  void add(RawSeries step) {
    Step before = latest.peekLast();
    latest.add(
        new Step(
            step.label,
            before != null && before.label.equals(step.label)
                ? before.value
                : Labels.value(step.label),
            step.line));
    if (latest.size() > (plan.labels() == LabelKind.LAST ? 1 : plan.windowSize())) {
      latest.remove();
    }
  }

  /** Returns the label of the window that ends at the latest step. */
  String ofWindow() {
    Step last = latest.getLast();
    boolean varies = false;
    double mean = 0;
    for (Step step : latest) {
      if (!ignored.isEmpty() && ignored.contains(Labels.canonical(step.label))) {
        return step.label;
      }
      varies |= step.value != last.value;
      mean += step.value / latest.size();
    }
    for (Step step : latest) {
      if (!Double.isFinite(step.value)) {
        if (plan.purpose() == Purpose.INSPECTION && Labels.isMissing(step.label)) {
          return "";
        }
        throw source.fault(
            step.line, "the target of a time step " + Labels.flawAsTarget(step.label));
      }
    }
    // Further digits would be those of rounding.
    return varies ? new BigDecimal(mean, new MathContext(14)).toString() : last.label;
  }
}
