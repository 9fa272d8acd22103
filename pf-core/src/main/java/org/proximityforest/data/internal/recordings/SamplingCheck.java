package org.proximityforest.data.internal.recordings;

import com.google.common.math.Quantiles;
import com.google.common.primitives.Doubles;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.reading.Timeline;

/** Tells when a recording's steps are spaced unlike those that a model was trained on. */
final class SamplingCheck {
  private static final int WINDOWS_SAMPLED = 101;

  /** Clocks drift and samples get lost, but a changed rate is mostly double or half. */
  private static final double TOLERATED_RATIO = 1.4;

  private final Source source;
  private final DoubleArrayList intervals = new DoubleArrayList();
  private long timedSteps;
  private long repeatedTimes;

  SamplingCheck(Source source) {
    this.source = source;
  }

  /** Takes the time since the step before, which is NaN if it is not known. */
  void addStep(double interval) {
    timedSteps += interval >= 0 ? 1 : 0;
    repeatedTimes += interval == 0 ? 1 : 0;
  }

  /** Takes the mean time between a window's steps. */
  void addWindow(double interval) {
    if (interval > 0 && Double.isFinite(interval) && intervals.size() < WINDOWS_SAMPLED) {
      intervals.add(interval);
      if (intervals.size() == WINDOWS_SAMPLED) {
        compare();
      }
    }
  }

  void finish() {
    if (!intervals.isEmpty() && intervals.size() < WINDOWS_SAMPLED) {
      compare();
    }
    if (Timeline.ROWS_FOR_EACH_TIE * repeatedTimes > timedSteps) {
      source.noticeIfNew(
          Remark.REPEATED_TIMES,
          0,
          repeatedTimes
              + " steps have the time of the step before, and are kept. If rows are there twice, remove them; if recordings are mixed, pass `idColumn`");
    }
  }

  private void compare() {
    String interval =
        BigDecimal.valueOf(Quantiles.median().computeInPlace(intervals.toDoubleArray()))
            .round(new MathContext(2))
            .stripTrailingZeros()
            .toPlainString();
    String trained = source.remember(Remark.INTERVAL, interval);
    Double before = trained == null ? null : Doubles.tryParse(trained);
    double ratio = before == null ? 1 : Double.parseDouble(interval) / before;
    if (Math.max(ratio, 1 / ratio) > TOLERATED_RATIO) {
      source.notice(
          "its steps are about "
              + interval
              + " apart in time, but were "
              + before
              + " apart in training. Unless only the unit differs, resample it to that rate");
    }
  }
}
