package org.proximityforest.study.internal;

import java.util.List;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.internal.settings.Specification;

/**
 * Estimates a run's processor time from the size of its data. The rates were fitted to runs on the
 * UCR archive, on a server with 512-bit vectors. How much pruning saves depends on the values, so a
 * single run can be off severalfold.
 */
final class RunTime {
  private static final double FOREST_SECONDS = 5e-12;
  private static final double NEIGHBOUR_SECONDS = 2e-10;

  /** How much longer an exponent takes that has no kernel of its own. */
  private static final double SLOW_EXPONENT = 12;

  private RunTime() {}

  static double seconds(String specification, Split data) {
    Specification given = Specification.parse(specification);
    List<Double> gammas = given.get("gammas", Gammas::parse, Gammas.A);
    double exponents =
        gammas.stream().mapToDouble(g -> Exponent.of(g) == Exponent.ANY ? SLOW_EXPONENT : 1).sum();
    if (given.settings().containsKey("trees")) {
      double splits =
          given.get("trees", Double::valueOf, 1.0) * given.get("candidates", Double::valueOf, 1.0);
      return FOREST_SECONDS * splits * exponents / gammas.size() * data.cost();
    }
    double size = data.train().size();
    double length = data.train().shape().maxLength();
    double tuning = given.settings().containsKey("grid") || gammas.size() > 1 ? size : 0;
    double pairs = size * (tuning * exponents + data.test().size() * exponents / gammas.size() / 4);
    return NEIGHBOUR_SECONDS * pairs * data.train().shape().channels() * length * length;
  }
}
