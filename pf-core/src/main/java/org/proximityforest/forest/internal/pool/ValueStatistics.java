package org.proximityforest.forest.internal.pool;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Shape;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.Penalties;

/** What scales the drawn parameters to the training data. Each is computed once, on any thread. */
public final class ValueStatistics {
  final Shape shape;

  private final Signal[] signals;
  private final long seed;
  private final Map<Boolean, Moments> moments = new ConcurrentHashMap<>();
  private final Map<List<?>, Double> penaltyScales = new ConcurrentHashMap<>();

  private @Nullable ValueStatistics averaged;

  public ValueStatistics(Signal[] signals, Shape shape, long seed) {
    this.signals = signals;
    this.shape = shape;
    this.seed = seed;
  }

  /** Returns the statistics of the data as a {@link CoarseMeasure} sees it. */
  synchronized ValueStatistics averaged() {
    if (averaged == null) {
      int run = CoarseMeasure.run(shape);
      Shape coarse =
          new Shape(
              shape.channels(),
              (shape.minLength() + run - 1) / run,
              (shape.maxLength() + run - 1) / run);
      averaged = new ValueStatistics(Signal.averaged(signals, run), coarse, seed);
    }
    return averaged;
  }

  double deviation(int[] rows, int[] channels, boolean onDerivative) {
    return moments
        .computeIfAbsent(onDerivative, key -> new Moments(signals, key))
        .deviation(rows, channels);
  }

  double penaltyScale(int channel, double gamma, boolean onDerivative, Workers workers) {
    return penaltyScales.computeIfAbsent(
        List.of(channel, gamma, onDerivative),
        key -> Penalties.scale(signals, channel, gamma, onDerivative, seed, workers));
  }
}
