package org.proximityforest.study.internal;

import java.util.List;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.forest.internal.pool.ForestPreset;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.internal.settings.Specification;

/**
 * Estimates a run's processor time from the size of its data. The rates were fitted to runs on the
 * UCR archive, on a server with 512-bit vectors. How much pruning saves depends on the values, so a
 * single run can be off severalfold.
 */
final class RunTime {
  private static final double FOREST_SECONDS = 5e-12;
  private static final double HYBRID_SECONDS = 6e-6;
  private static final double NEIGHBOUR_SECONDS = 2e-10;

  /** How much longer an exponent takes that has no kernel of its own. */
  private static final double SLOW_EXPONENT = 12;

  private RunTime() {}

  static double seconds(String specification, Split data) {
    Specification given = Specification.parse(specification);
    List<Double> gammas = given.get("gammas", Gammas::parse, Gammas.A);
    double exponents =
        gammas.stream().mapToDouble(g -> Exponent.of(g) == Exponent.ANY ? SLOW_EXPONENT : 1).sum();
    double size = data.train().size();
    double length = data.train().shape().maxLength();
    double values = length * data.train().shape().channels();
    if (ForestPreset.ids().contains(given.name())) {
      ForestSettings forest = ForestSettings.of(given);
      return forest.hasViews()
          ? HYBRID_SECONDS * (size + data.test().size()) * values
          : FOREST_SECONDS
              * forest.trees()
              * forest.candidates()
              * exponents
              / gammas.size()
              * data.cost();
    }
    double tuning = given.settings().containsKey("grid") || gammas.size() > 1 ? size : 0;
    double pairs = size * (tuning * exponents + data.test().size() * exponents / gammas.size() / 4);
    return NEIGHBOUR_SECONDS * pairs * values * length;
  }
}
