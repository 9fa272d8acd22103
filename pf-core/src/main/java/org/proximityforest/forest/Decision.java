package org.proximityforest.forest;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.forest.internal.tree.Descent;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.Metric;

/**
 * One split on a series' {@linkplain Explanation#path path} through a tree. It is immutable.
 *
 * @since 1.0
 */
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

  /** {@return the measure's name in the pool, such as {@code dtw-full}} */
  public String measure() {
    return turn.split().poolMeasure().id();
  }

  /** {@return the {@linkplain Distance#parameters parameters}, or a custom distance's draw} */
  public Map<String, Double> parameters() {
    return metric instanceof Metric.Custom custom
        ? Map.of("draw", custom.draw())
        : distance().orElseThrow().parameters();
  }

  /**
   * {@return the distance used on each channel, which can align them, unless it is a custom one}
   */
  public Optional<Distance> distance() {
    if (!(metric instanceof Metric.Elastic elastic)) {
      return Optional.empty();
    }
    Measure measure = elastic.measure();
    Distance distance = Distances.named(measure.kind().id(), measure.parameters());
    return Optional.of(elastic.onDerivative() ? distance.onDerivative() : distance);
  }

  /** {@return the channels that were compared, counted from 0} */
  public List<Integer> channels() {
    return Arrays.stream(metric.channels()).boxed().toList();
  }

  /** {@return the exemplars that competed: one for each class at the split, in label order} */
  public List<Exemplar> exemplars() {
    return Arrays.stream(turn.split().exemplars()).mapToObj(exemplarAt).toList();
  }

  /** {@return the exemplar whose branch the series took} No other is nearer, but some may tie. */
  public Exemplar nearest() {
    return exemplarAt.apply(turn.row());
  }

  /**
   * Computes the distance from the series to an exemplar, summed over the channels.
   *
   * @param exemplar one of {@link #exemplars()}
   * @return the distance
   */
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

  @Override
  public String toString() {
    return "Decision[" + measure() + parameters() + ", nearest=" + turn.row() + "]";
  }
}
