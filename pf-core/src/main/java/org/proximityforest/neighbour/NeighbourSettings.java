package org.proximityforest.neighbour;

import java.util.List;
import org.proximityforest.data.Shape;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.internal.Gammas;
import org.proximityforest.model.internal.Preparer;
import org.proximityforest.model.internal.Specification;
import org.proximityforest.neighbour.internal.Presets;

/** Everything but the data that decides a nearest-neighbour model. */
record NeighbourSettings(
    String name,
    Family family,
    List<Double> gammas,
    int grid,
    long seed,
    Preprocessing preprocessing) {

  private static final int MAX_GRID = 100_000;

  NeighbourSettings {
    if (grid < 2 || grid > MAX_GRID) {
      throw new IllegalArgumentException("grid must be from 2 to " + MAX_GRID + ", but is " + grid);
    }
  }

  /** Reads a preset's name, with any settings that override it. */
  static NeighbourSettings parse(String text) {
    Specification given = Specification.parse(text);
    Family family =
        switch (given.name()) {
          case "nn-ed" -> Family.DIRECT;
          case "nn-dtw-full" -> Family.FULL_DTW;
          case "nn-dtw", "nn-dtw+" -> Family.DTW;
          case "nn-adtw", "nn-adtw+" -> Family.ADTW;
          default ->
              throw new IllegalArgumentException(
                  "there is no nearest-neighbour classifier '" + given.name() + "'");
        };
    given.requireOnly(Presets.keys(given.name()));
    return new NeighbourSettings(
        given.name(),
        family,
        given.get("gammas", Gammas::parse, given.name().endsWith("+") ? Gammas.A : Gammas.of(2)),
        given.get("grid", Integer::valueOf, 100),
        given.get("seed", Long::valueOf, 0L),
        given.preprocessing());
  }

  /** Returns whether there is anything to choose. */
  boolean isTuned() {
    return family.hasParameter() || gammas.size() > 1;
  }

  /** Leaves out what has no effect, so that equal models have equal files. */
  String specification() {
    return name
        + (":gammas=" + Gammas.format(gammas))
        + (family.hasParameter() ? ":grid=" + grid : "")
        + (family == Family.ADTW ? ":seed=" + seed : "")
        + Specification.format(preprocessing);
  }

  Preparer preparer(Shape trainingShape) {
    return new Preparer(preprocessing, trainingShape, gammas.get(gammas.size() - 1));
  }
}
