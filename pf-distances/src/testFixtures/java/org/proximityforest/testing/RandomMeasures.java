package org.proximityforest.testing;

import java.util.Random;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;

/** Seeded measures for property tests, with parameters at and between their extremes. */
public final class RandomMeasures {
  private RandomMeasures() {}

  /** Returns a measure of the kind, with the exponent if it takes one. */
  public static Measure of(Random random, Kind kind, double gamma) {
    int window =
        random.nextInt(4) == 0 ? Measure.NO_WINDOW : random.nextInt(1 + random.nextInt(20));
    double parameter = pick(random, 0, 0.01, 0.5, 1, 40, random.nextDouble());
    return switch (kind) {
      case DTW -> Measure.dtw(gamma, window);
      case WDTW -> Measure.wdtw(gamma, Math.min(1, parameter));
      case ADTW -> Measure.adtw(gamma, parameter);
      case ERP -> Measure.erp(gamma, random.nextBoolean() ? parameter : -parameter, window);
      case LCSS -> Measure.lcss(parameter, window);
      case MSM -> Measure.msm(parameter);
      case TWE -> Measure.twe(parameter / 10, pick(random, 0, 0.1));
    };
  }

  private static double pick(Random random, double... values) {
    return values[random.nextInt(values.length)];
  }
}
