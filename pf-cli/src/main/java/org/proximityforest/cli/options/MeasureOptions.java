package org.proximityforest.cli.options;

import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.forest.internal.pool.ElasticMeasure;
import org.proximityforest.forest.internal.pool.PoolMeasure;
import org.proximityforest.forest.internal.pool.Pools;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.DistanceRows;
import org.proximityforest.internal.settings.Gammas;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The parameters of {@code pf distance}, named as in {@link Distances}. */
public final class MeasureOptions {
  /** The built-in measures that need no training. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Pools.ids(List.of(ElasticMeasure.values())).iterator();
    }
  }

  /**
   * A measure with its parameters.
   *
   * @param limits the distance whose limits on values apply
   * @param row gives the distances from one series to others
   */
  public record Chosen(Distance limits, BiFunction<Signal, List<Signal>, double[]> row) {}

  @Spec private CommandSpec self;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--gamma",
      paramLabel = "G",
      description =
          "The cost is |a - b|^G, for G such as 1.5 or 2/3 (default: 2). Not for lcss, msm or twe.")
  private String gamma = "2";

  @Option(
      names = "--window",
      paramLabel = "W",
      description = "dtw, erp, lcss: the widest warp, in steps (default: no limit).")
  private int window = Distances.NO_WINDOW;

  @Option(
      names = "--steepness",
      paramLabel = "X",
      description = "wdtw: of the weights (default: 0.05).")
  double steepness = 0.05;

  @Option(
      names = "--penalty",
      paramLabel = "X",
      description = "adtw: for a step off the diagonal (default: 1).")
  double penalty = 1;

  @Option(
      names = "--gap",
      paramLabel = "X",
      description = "erp: the value that a gap stands for (default: 0).")
  double gap;

  @Option(
      names = "--epsilon",
      paramLabel = "X",
      description = "lcss: closer values match (default: 1).")
  double epsilon = 1;

  @Option(
      names = "--cost",
      paramLabel = "X",
      description = "msm: of a split or a merge (default: 1).")
  double cost = 1;

  @Option(names = "--nu", paramLabel = "X", description = "twe: the stiffness (default: 0.001).")
  double nu = 0.001;

  @Option(names = "--lambda", paramLabel = "X", description = "twe: for a deletion (default: 1).")
  double lambda = 1;

  @Option(
      names = "--draw",
      paramLabel = "X",
      description =
          "A distance of your own: the number, from 0 to below 1, that a split would draw (default: 0.5).")
  private double draw = 0.5;

  /** Returns the named measure, and refuses a parameter that it does not have. */
  public Chosen choose(String name) {
    if (named(name) instanceof Pools.Custom custom) {
      return custom(custom);
    }
    Distance distance = distance(name);
    return new Chosen(distance, (row, columns) -> DistanceRows.of(distance, row, columns));
  }

  /** Does the same for the built-in measures alone. */
  public Distance distance(String name) {
    if (!(named(name) instanceof ElasticMeasure measure)) {
      throw wrongCall(name + " can be used only in a forest here; " + choices());
    }
    try {
      Map<String, Double> values =
          new HashMap<>(Maps.toMap(measure.kind.parameters(), this::valueOf));
      measure.fixedWindow().ifPresent(fixed -> values.put("window", (double) fixed));
      Distance distance =
          Distances.named((measure.onDerivative ? "d" : "") + measure.kind.id(), values);
      refuseUnused(measure, parameter -> isUsed(parameter, distance));
      return distance;
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }

  private PoolMeasure named(String name) {
    try {
      return Pools.named(name.toLowerCase(Locale.ROOT)).get(0);
    } catch (Pools.UnknownMeasureException e) {
      throw wrongCall("no measure is named '" + name + "'; " + choices());
    } catch (IllegalArgumentException e) {
      throw wrongCall(String.valueOf(e.getMessage()));
    }
  }

  private static String choices() {
    return "choose from " + String.join(", ", new Names());
  }

  private Chosen custom(Pools.Custom custom) {
    refuseUnused(custom, "draw"::equals);
    if (!(draw >= 0 && draw < 1)) {
      throw wrongCall("--draw must be from 0 to below 1, but is " + draw);
    }
    // Nothing is known of its costs, so they are taken to grow as the differences do.
    return new Chosen(Distances.direct(1), (row, columns) -> custom.between(row, columns, draw));
  }

  private void refuseUnused(PoolMeasure measure, Predicate<String> isUsed) {
    for (OptionSpec option : self.options()) {
      String parameter = option.longestName().substring("--".length());
      if (!option.originalStringValues().isEmpty() && !isUsed.test(parameter)) {
        throw wrongCall(option.longestName() + " does not apply to " + measure.id());
      }
    }
  }

  private boolean isUsed(String parameter, Distance distance) {
    return parameter.equals("window")
        ? window == distance.parameters().getOrDefault(parameter, (double) Distances.NO_WINDOW)
        : distance.parameters().containsKey(parameter);
  }

  private ParameterException wrongCall(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  private double valueOf(String parameter) {
    return parameter.equals("gamma")
        ? gamma()
        : self.findOption("--" + parameter).<Number>getValue().doubleValue();
  }

  private double gamma() {
    try {
      return Gammas.parseOne(gamma);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--gamma takes a number such as 1.5 or 2/3, not '" + gamma + "'", e);
    }
  }
}
