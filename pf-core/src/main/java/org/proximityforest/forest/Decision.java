package org.proximityforest.forest;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

  /**
   * {@return the {@linkplain Distance#parameters parameters}, or a custom distance's {@code draw},
   * or the number of a {@code view}} A coarse measure also has the {@code run} of steps that it
   * averages.
   */
  public Map<String, Double> parameters() {
    if (metric instanceof Metric.Custom custom) {
      return Map.of("draw", custom.draw());
    } else if (metric instanceof Metric.Scores scores) {
      return Map.of("view", (double) scores.view());
    } else if (metric instanceof Metric.Averaged averaged) {
      Map<String, Double> parameters =
          new LinkedHashMap<>(averaged.elastic().measure().parameters());
      parameters.put("run", (double) averaged.run());
      return Collections.unmodifiableMap(parameters);
    }
    return distance().orElseThrow().parameters();
  }

  /**
   * {@return the distance used on each channel, which can align them, unless the measure is a
   * custom one, a view, or a coarse one that averages steps}
   */
  public Optional<Distance> distance() {
    Metric unaveraged =
        metric instanceof Metric.Averaged averaged && averaged.run() == 1
            ? averaged.elastic()
            : metric;
    return unaveraged instanceof Metric.Elastic elastic
        ? Optional.of(distanceOf(elastic))
        : Optional.empty();
  }

  /** {@return the channels that were compared, counted from 0} */
  public List<Integer> channels() {
    IntStream channels =
        metric instanceof Metric.Scores
            ? IntStream.range(0, query.channels())
            : Arrays.stream(metric.channels());
    return channels.boxed().toList();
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
    } else if (metric instanceof Metric.Scores scores) {
      return scores.between(new Signal[] {query}, new Signal[] {exemplar.signal()})[0];
    } else if (metric instanceof Metric.Averaged averaged) {
      return sum(
          averaged.elastic(),
          query.averaged(averaged.run()),
          exemplar.signal().averaged(averaged.run()));
    }
    return sum((Metric.Elastic) metric, query, exemplar.signal());
  }

  private static double sum(Metric.Elastic elastic, Signal x, Signal y) {
    Distance distance = distanceOf(elastic);
    double sum = 0;
    for (int channel : elastic.channels()) {
      sum += distance.between(x.channel(channel), y.channel(channel));
    }
    return sum;
  }

  private static Distance distanceOf(Metric.Elastic elastic) {
    Measure measure = elastic.measure();
    Distance distance = Distances.named(measure.kind().id(), measure.parameters());
    return elastic.onDerivative() ? distance.onDerivative() : distance;
  }

  @Override
  public String toString() {
    return "Decision[" + measure() + parameters() + ", nearest=" + turn.row() + "]";
  }
}
