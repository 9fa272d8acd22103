package org.proximityforest.cli;

import java.util.Locale;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.model.internal.Gammas;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The parameters of {@code pf distance}, named as in {@link Distances}. */
final class MeasureOptions {
  static final String NAMES =
      "sqed, dtw, ddtw, wdtw, dwdtw, adtw, dadtw, erp, lcss, dlcss, msm, twe";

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
  private double steepness = 0.05;

  @Option(
      names = "--penalty",
      paramLabel = "X",
      description = "adtw: for a step off the diagonal (default: 1).")
  private double penalty = 1;

  @Option(
      names = "--gap",
      paramLabel = "X",
      description = "erp: the value that a gap stands for (default: 0).")
  private double gap;

  @Option(
      names = "--epsilon",
      paramLabel = "X",
      description = "lcss: closer values match (default: 1).")
  private double epsilon = 1;

  @Option(
      names = "--cost",
      paramLabel = "X",
      description = "msm: of a split or a merge (default: 1).")
  private double cost = 1;

  @Option(names = "--nu", paramLabel = "X", description = "twe: the stiffness (default: 0.001).")
  private double nu = 0.001;

  @Option(names = "--lambda", paramLabel = "X", description = "twe: for a deletion (default: 1).")
  private double lambda = 1;

  /** Returns the named measure, and refuses a parameter that it does not have. */
  Distance distance(String name) {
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
    return switch (name) {
      case "sqed", "direct" -> Distances.direct(gamma());
      case "dtw" -> Distances.dtw(gamma(), window);
      case "wdtw" -> Distances.wdtw(gamma(), steepness);
      case "adtw" -> Distances.adtw(gamma(), penalty);
      case "erp" -> Distances.erp(gamma(), gap, window);
      case "lcss" -> Distances.lcss(epsilon, window);
      case "msm" -> Distances.msm(cost);
      case "ddtw", "dwdtw", "dadtw", "dlcss" -> create(name.substring(1)).onDerivative();
      case "twe" -> Distances.twe(nu, lambda);
      default ->
          throw new IllegalArgumentException(
              "no measure is named '" + name + "'; choose from " + NAMES);
    };
  }

  double gamma() {
    try {
      return Gammas.parseOne(gamma);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--gamma takes a number such as 1.5 or 2/3, not '" + gamma + "'", e);
    }
  }
}
