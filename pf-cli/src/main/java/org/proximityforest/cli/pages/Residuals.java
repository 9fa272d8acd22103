package org.proximityforest.cli.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.regression.Estimates;
import org.proximityforest.regression.RegressionScores;
import org.proximityforest.regression.Targets;

/** What a regression predicted for each series of a test file. */
public final class Residuals {

  /**
   * One series.
   *
   * @param baseline the mean target of the model's training data
   * @param lower NaN without an interval, as is the upper end
   */
  public record Case(
      int row,
      Origin origin,
      double actual,
      double predicted,
      double baseline,
      double lower,
      double upper) {
    public double residual() {
      return actual - predicted;
    }
  }

  private final Dataset data;
  private final List<Case> cases = new ArrayList<>();

  /** A fold holds the very same series as the whole data, which tells their rows. */
  private final IdentityHashMap<Series, Integer> rows = new IdentityHashMap<>();

  public Residuals(Dataset data) {
    this.data = data;
    data.series().forEach(one -> rows.put(one, rows.size()));
  }

  /** Takes the estimates for the data, or for a fold of it. */
  public void add(Dataset test, Estimates estimates, double baseline, OptionalDouble interval) {
    double[] actual = Targets.of(test);
    double[] predicted = estimates.values();
    double[] none = new double[actual.length];
    Arrays.fill(none, Double.NaN);
    double[] lower = interval.isPresent() ? estimates.lower(interval.getAsDouble()) : none;
    double[] upper = interval.isPresent() ? estimates.upper(interval.getAsDouble()) : none;
    for (int i = 0; i < actual.length; i++) {
      int row = Objects.requireNonNull(rows.get(test.series(i)));
      cases.add(
          new Case(row, test.origin(i), actual[i], predicted[i], baseline, lower[i], upper[i]));
    }
    cases.sort(Comparator.comparingInt(Case::row));
  }

  public List<Case> cases() {
    return cases;
  }

  boolean areWindows() {
    return data.windowing().isPresent();
  }

  /** Scores one of the numbers that each of some cases has. */
  public static RegressionScores scores(List<Case> cases, ToDoubleFunction<Case> prediction) {
    return RegressionScores.of(
        cases.stream().mapToDouble(Case::actual).toArray(),
        cases.stream().mapToDouble(prediction).toArray());
  }
}
