package org.proximityforest.forest.internal.pool;

import java.util.Arrays;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.internal.search.Metric;
import org.proximityforest.internal.search.Penalties;

/** The random parameters of one candidate split, from the spaces of the Proximity Forest papers. */
public final class Draws {
  private static final double[] TWE_NUS = {1e-5, 1e-4, 5e-4, 1e-3, 5e-3, 0.01, 0.05, 0.1, 0.5, 1};
  private static final int TWE_LAMBDAS = 10;
  private static final double[] MSM_DECADES = {0.1, 1, 10, 100};
  private static final int MSM_STEPS = 25;
  private static final int PENALTIES = 100;

  private final RandomStream random;
  private final ValueStatistics statistics;
  private final PoolOdds odds;
  private final Workers workers;
  private final int[] rows;
  private final int[] channels;
  private final double gamma;

  /** Starts the draws for a node that holds these training rows. */
  public Draws(
      RandomStream random,
      ValueStatistics statistics,
      PoolOdds odds,
      List<Double> gammas,
      int[] rows,
      Workers workers) {
    this.workers = workers;
    this.odds = odds;
    this.random = random;
    this.statistics = statistics;
    this.rows = rows;
    this.gamma = gammas.get(random.nextInt(gammas.size()));
    int[] all = random.permutation(statistics.shape.channels());
    this.channels = Arrays.copyOf(all, 1 + random.nextInt(Math.min(all.length, odds.mostChannels)));
    Arrays.sort(channels);
  }

  private Draws(Draws draws, ValueStatistics statistics) {
    this.random = draws.random;
    this.statistics = statistics;
    this.workers = draws.workers;
    this.odds = draws.odds;
    this.rows = draws.rows;
    this.gamma = draws.gamma;
    this.channels = draws.channels;
  }

  /** Returns the same draws, scaled to the series averaged over each {@link #run}. */
  Draws averaged() {
    return new Draws(this, statistics.averaged());
  }

  int run() {
    return CoarseMeasure.run(statistics.shape);
  }

  Metric.Scores view(ViewKind kind) {
    return odds.view(kind, random);
  }

  /** Returns a subset of the channels, of any allowed size with equal chance. */
  int[] channels() {
    return channels;
  }

  double gamma() {
    return gamma;
  }

  public int window() {
    return random.nextInt((statistics.shape.maxLength() + 1) / 4 + 1);
  }

  double fraction() {
    return random.nextDouble();
  }

  /** Returns a number from [σ/5, σ], where σ is the standard deviation of the node's values. */
  public double partOfDeviation(boolean onDerivative) {
    return (0.2 + 0.8 * fraction()) * statistics.deviation(rows, channels, onDerivative);
  }

  /**
   * Returns one of 25 values from 0.01 to 0.1, or of 25 equal steps up to each of 1, 10 and 100.
   */
  public double msmCost() {
    int decade = random.nextInt(MSM_DECADES.length);
    int step = random.nextInt(MSM_STEPS);
    double share = decade == 0 ? step / (MSM_STEPS - 1.0) : (step + 1.0) / MSM_STEPS;
    return MSM_DECADES[decade] * (0.1 + 0.9 * share);
  }

  double tweNu() {
    return TWE_NUS[random.nextInt(TWE_NUS.length)];
  }

  double tweLambda() {
    return random.nextInt(TWE_LAMBDAS) / 90.0;
  }

  /** Returns an ADTW penalty, in proportion to a typical distance in one of the channels. */
  double penalty(boolean onDerivative) {
    double scale = 0;
    for (int channel : channels) {
      scale += statistics.penaltyScale(channel, gamma, onDerivative, workers) / channels.length;
    }
    return Penalties.at(1 + random.nextInt(PENALTIES), PENALTIES, scale);
  }
}
