package org.proximityforest.neighbour;

import java.util.List;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.neighbour.internal.NeighbourPresets;

/** Everything but the data that decides a nearest-neighbour model. */
record NeighbourSettings(
    String name,
    TunedMeasure measure,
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
    TunedMeasure measure =
        switch (given.name()) {
          case "nn-ed" -> TunedMeasure.DIRECT;
          case "nn-dtw-full" -> TunedMeasure.FULL_DTW;
          case "nn-dtw", "nn-dtw+" -> TunedMeasure.DTW;
          case "nn-adtw", "nn-adtw+" -> TunedMeasure.ADTW;
          default ->
              throw new IllegalArgumentException(
                  "there is no nearest-neighbour classifier '" + given.name() + "'");
        };
    given.requireOnly(NeighbourPresets.keys(given.name()));
    return new NeighbourSettings(
        given.name(),
        measure,
        given.get("gammas", Gammas::parse, given.name().endsWith("+") ? Gammas.A : Gammas.of(2)),
        given.get("grid", Integer::valueOf, 100),
        given.get("seed", Long::valueOf, 0L),
        given.preprocessing());
  }

  NeighbourSettings withGammas(List<Double> gammas) {
    return new NeighbourSettings(name, measure, gammas, grid, seed, preprocessing);
  }

  NeighbourSettings withSeed(long seed) {
    return new NeighbourSettings(name, measure, gammas, grid, seed, preprocessing);
  }

  NeighbourSettings withPreprocessing(Preprocessing preprocessing) {
    return new NeighbourSettings(name, measure, gammas, grid, seed, preprocessing);
  }

  NeighbourSettings withGrid(int grid) {
    Specification.of(name).with("grid", grid).requireOnly(NeighbourPresets.keys(name));
    return new NeighbourSettings(name, measure, gammas, grid, seed, preprocessing);
  }

  /** Returns whether there is anything to choose. */
  boolean isTuned() {
    return measure.hasParameter() || gammas.size() > 1;
  }

  /** Leaves out what has no effect, so that equal models have equal files. */
  String specification() {
    Specification given = Specification.of(name).with("gammas", Gammas.format(gammas));
    given = measure.hasParameter() ? given.with("grid", grid) : given;
    given = measure == TunedMeasure.ADTW ? given.with("seed", seed) : given;
    return given.with(preprocessing).text();
  }

  Preparer preparer(DataForm form) {
    return new Preparer(preprocessing, form, gammas.get(gammas.size() - 1));
  }
}
