package org.proximityforest.cli.charts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The range of an axis, from its first round tick to its last. */
public record Scale(List<BigDecimal> ticks, boolean logarithmic) {
  private static final int MOST_STEPS = 5;

  /** Covers a range in equal steps that are no finer than given, which must be a power of ten. */
  public static Scale linear(double min, double max, double finestStep) {
    BigDecimal step =
        roundNumbers(BigDecimal.valueOf(finestStep))
            .filter(size -> size.doubleValue() * MOST_STEPS >= max - min)
            .findFirst()
            .orElseThrow();
    long first = steps(min, step, RoundingMode.FLOOR);
    long last = steps(max, step, RoundingMode.CEILING);
    if (first == last) {
      first = Math.max(0, first - 1);
      last = first + 1;
    }
    List<BigDecimal> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      ticks.add(step.multiply(BigDecimal.valueOf(i)));
    }
    return new Scale(ticks, false);
  }

  /** Covers a range of positive values with room to spare. */
  public static Scale logarithmic(double min, double max) {
    boolean onlyDecades = max / min > 30;
    BigDecimal start = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(min)) - 1);
    List<BigDecimal> ticks = new ArrayList<>();
    for (BigDecimal tick : (Iterable<BigDecimal>) roundNumbers(start)::iterator) {
      if (onlyDecades && tick.unscaledValue().intValue() != 1) {
        continue;
      }
      if (tick.doubleValue() < min) {
        ticks.clear();
      }
      ticks.add(tick);
      if (tick.doubleValue() > max) {
        break;
      }
    }
    return new Scale(ticks, true);
  }

  /** Returns 1, 2, 5, 10, 20 and so on, times a power of ten. */
  private static Stream<BigDecimal> roundNumbers(BigDecimal start) {
    return Stream.iterate(
        start.stripTrailingZeros(),
        n ->
            n.multiply(new BigDecimal(n.unscaledValue().intValue() == 2 ? "2.5" : "2"))
                .stripTrailingZeros());
  }

  private static long steps(double value, BigDecimal step, RoundingMode rounding) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(10, RoundingMode.HALF_EVEN);
    return rounded.divide(step, 0, rounding).longValueExact();
  }

  /** Returns where a value lies, from 0 at the first tick to 1 at the last. */
  public double position(double value) {
    double low = ticks.get(0).doubleValue();
    double high = ticks.get(ticks.size() - 1).doubleValue();
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }
}
