package org.proximityforest.forest;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.forest.internal.Descent;
import org.proximityforest.model.internal.Metric;
import org.proximityforest.model.internal.Signal;

/** One split on a series' {@linkplain Explanation#path path} through a tree. It is immutable. */
public final class Decision {
  private final Descent.Turn turn;
  private final Metric metric;
  private final Signal query;
  private final IntFunction<Exemplar> exemplarAt;

  Decision(Descent.Turn turn, Signal query, IntFunction<Exemplar> exemplarAt) {
    this.turn = turn;
    this.metric = turn.split().metric();
    this.query = query;
    this.exemplarAt = exemplarAt;
  }

  /** Returns the measure's name in the pool, such as {@code dtw-full}. */
  public String measure() {
    return turn.split().family().id();
  }

  /** Returns the {@linkplain Distance#parameters parameters}, or a custom distance's draw. */
  public Map<String, Double> parameters() {
    return metric instanceof Metric.Custom custom
        ? Map.of("draw", custom.draw())
        : distance().orElseThrow().parameters();
  }

  /** Returns the distance used on each channel, which can align them, unless it is a custom one. */
  public Optional<Distance> distance() {
    if (!(metric instanceof Metric.Elastic elastic)) {
      return Optional.empty();
    }
    Distance distance = distanceOf(elastic.measure());
    return Optional.of(elastic.onDerivative() ? distance.onDerivative() : distance);
  }

  /** Returns the channels that were compared, counted from 0. */
  public List<Integer> channels() {
    return Arrays.stream(metric.channels()).boxed().toList();
  }

  /** Returns the exemplars that competed: one for each class at the split, in label order. */
  public List<Exemplar> exemplars() {
    return Arrays.stream(turn.split().exemplars()).mapToObj(exemplarAt).toList();
  }

  /** Returns the exemplar whose branch the series took. No other is nearer, but some may tie. */
  public Exemplar nearest() {
    return exemplarAt.apply(turn.row());
  }

  /** Computes the distance from the series to an exemplar, summed over the channels. */
  public double distanceTo(Exemplar exemplar) {
    if (metric instanceof Metric.Custom custom) {
      return custom.between(query, exemplar.signal());
    }
    Distance distance = distance().orElseThrow();
    double sum = 0;
    for (int channel : metric.channels()) {
      sum += distance.between(query.channel(channel), exemplar.signal().channel(channel));
    }
    return sum;
  }

  private static Distance distanceOf(Measure measure) {
    return switch (measure.kind()) {
      case DTW -> Distances.dtw(measure.gamma(), measure.window());
      case WDTW -> Distances.wdtw(measure.gamma(), measure.parameter());
      case ADTW -> Distances.adtw(measure.gamma(), measure.parameter());
      case ERP -> Distances.erp(measure.gamma(), measure.parameter(), measure.window());
      case LCSS -> Distances.lcss(measure.parameter(), measure.window());
      case MSM -> Distances.msm(measure.parameter());
      case TWE -> Distances.twe(measure.parameter(), measure.lambda());
    };
  }

  @Override
  public String toString() {
    return "Decision[" + measure() + parameters() + ", nearest=" + turn.row() + "]";
  }
}
