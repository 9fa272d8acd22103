package org.proximityforest.study.internal.paper;

import java.util.Arrays;
import java.util.List;

/** The paper's experiments, in its order. */
public enum Experiment {
  BEST_GAMMA("best-gamma", "The most accurate γ"),
  TUNING("tuning", "Tuned against fixed γ"),
  FINE_GRID("500-values", "Tuned γ against 500 values of the other parameter"),
  SETS("sets", "Larger sets of exponents"),
  TIME("time", "The time for each γ"),
  NOISE("noise", "Noise"),
  ADTW_AGAINST_DTW("adtw", "ADTW⁺ against DTW⁺"),
  FORESTS("forests", "PF⁺ against PF");

  public final String id;
  public final String title;

  Experiment(String id, String title) {
    this.id = id;
    this.title = title;
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(experiment -> experiment.id).toList();
  }

  /** Returns the named experiments or, if there are no names, all. */
  public static List<Experiment> named(List<String> names) {
    for (String name : names) {
      if (!ids().contains(name)) {
        throw new IllegalArgumentException(
            "there is no experiment '" + name + "'; choose from " + String.join(", ", ids()));
      }
    }
    return Arrays.stream(values())
        .filter(one -> names.isEmpty() || names.contains(one.id))
        .toList();
  }

  public List<Claim> claims() {
    return Claims.of(this);
  }
}
