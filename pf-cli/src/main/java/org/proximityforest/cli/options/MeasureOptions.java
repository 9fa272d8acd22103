package org.proximityforest.cli.options;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.forest.internal.pool.ElasticMeasure;
import org.proximityforest.internal.settings.Gammas;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The parameters of {@code pf distance}, named as in {@link Distances}. */
public final class MeasureOptions {
  /** Each kind, and its form on the derivative if a pool can have that. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      Set<String> names = new LinkedHashSet<>(List.of("sqed"));
      for (Kind kind : Kind.values()) {
        names.add(kind.id());
        for (ElasticMeasure measure : ElasticMeasure.values()) {
          if (measure.kind == kind && measure.onDerivative) {
            names.add("d" + kind.id());
          }
        }
      }
      return names.iterator();
    }
  }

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

  /** Returns the named measure, and refuses a parameter that it does not have. */
  public Distance distance(String name) {
    try {
      Distance distance = create(name.toLowerCase(Locale.ROOT));
      for (OptionSpec option : self.options()) {
        String parameter = option.longestName().substring("--".length());
        if (!option.originalStringValues().isEmpty() && !isUsed(parameter, distance)) {
          throw new IllegalArgumentException(option.longestName() + " does not apply to " + name);
        }
      }
      return distance;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
  }

  private boolean isUsed(String parameter, Distance distance) {
    return parameter.equals("window")
        ? window == distance.parameters().getOrDefault(parameter, (double) Distances.NO_WINDOW)
        : distance.parameters().containsKey(parameter);
  }

  private Distance create(String name) {
    if (name.equals("sqed") || name.equals("direct")) {
      return Distances.direct(gamma());
    }
    for (Kind kind : Kind.values()) {
      boolean named = name.equals(kind.id()) || name.equals("d" + kind.id());
      if (named && Iterables.contains(new Names(), name)) {
        return Distances.named(name, Maps.toMap(kind.parameters(), this::valueOf));
      }
    }
    throw new IllegalArgumentException(
        "no measure is named '" + name + "'; choose from " + String.join(", ", new Names()));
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
