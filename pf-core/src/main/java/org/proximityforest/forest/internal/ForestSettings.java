package org.proximityforest.forest.internal;

import java.util.List;
import java.util.Set;
import org.proximityforest.data.Shape;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.internal.Gammas;
import org.proximityforest.model.internal.Preparer;
import org.proximityforest.model.internal.Specification;

/** Everything but the data that decides a forest. */
public record ForestSettings(
    String name,
    int trees,
    int candidates,
    List<Family> pool,
    List<Double> gammas,
    double sampleFraction,
    long seed,
    Preprocessing preprocessing) {

  public static final List<String> PRESETS = List.of("pf", "pf+", "pf+adtw", "pf2");

  public static final Set<String> KEYS =
      Set.of(
          "trees",
          "candidates",
          "measures",
          "gammas",
          "sample-fraction",
          "seed",
          "normalize",
          "lengths",
          "missing");

  private static final int MAX_TREES = 1_000_000;
  private static final int MAX_CANDIDATES = 10_000;
  private static final String ORIGINAL_POOL =
      "sqed,dtw,dtw-full,ddtw,ddtw-full,wdtw,dwdtw,lcss,erp,msm,twe";

  public ForestSettings {
    requireBetween("trees", trees, MAX_TREES);
    requireBetween("candidates", candidates, MAX_CANDIDATES);
    if (!(sampleFraction > 0 && sampleFraction <= 1)) {
      throw new IllegalArgumentException(
          "sample-fraction must be above 0 and at most 1, but is " + sampleFraction);
    }
  }

  /** Reads a preset's name, with any settings that override it. */
  public static ForestSettings parse(String text) {
    Specification given = Specification.parse(text);
    given.requireOnly(KEYS);
    String pool =
        switch (given.name()) {
          case "pf", "pf+" -> ORIGINAL_POOL;
          case "pf+adtw" -> ORIGINAL_POOL + ",adtw";
          case "pf2" -> "adtw,dadtw,dtw,ddtw,lcss,dlcss";
          default ->
              throw new IllegalArgumentException("there is no forest '" + given.name() + "'");
        };
    List<Double> gammas =
        switch (given.name()) {
          case "pf" -> Gammas.of(2);
          case "pf2" -> Gammas.of(0.5, 1, 2);
          default -> Gammas.A;
        };
    return new ForestSettings(
        given.name(),
        given.get("trees", Integer::valueOf, 100),
        given.get("candidates", Integer::valueOf, 5),
        Families.named(given.settings().getOrDefault("measures", pool).split(",", -1)),
        given.get("gammas", Gammas::parse, gammas),
        given.get("sample-fraction", Double::valueOf, 1.0),
        given.get("seed", Long::valueOf, 0L),
        given.preprocessing());
  }

  /** Returns a copy with one setting changed. */
  public ForestSettings with(String key, Object value) {
    return parse(specification() + ":" + key + "=" + value);
  }

  public String specification() {
    return name
        + (":trees=" + trees)
        + (":candidates=" + candidates)
        + (":measures=" + Families.format(pool))
        + (":gammas=" + Gammas.format(gammas))
        + (":sample-fraction=" + Specification.format(sampleFraction))
        + (":seed=" + seed)
        + Specification.format(preprocessing);
  }

  Preparer preparer(Shape trainingShape) {
    return new Preparer(preprocessing, trainingShape, gammas.get(gammas.size() - 1));
  }

  private static void requireBetween(String name, int value, int max) {
    if (value < 1 || value > max) {
      throw new IllegalArgumentException(name + " must be from 1 to " + max + ", but is " + value);
    }
  }
}
