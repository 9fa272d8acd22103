package org.proximityforest.neighbour.internal;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;

/** The names of the nearest-neighbour classifiers, and the settings that each takes. */
public final class NeighbourPresets {
  public static final List<String> NAMES =
      List.of("nn-ed", "nn-dtw-full", "nn-dtw", "nn-adtw", "nn-dtw+", "nn-adtw+");

  private static final Set<String> WITHOUT_PARAMETER = Set.of("nn-ed", "nn-dtw-full");

  /** Every classifier takes a seed, so that one script can run them all. */
  private static final Set<String> COMMON_KEYS =
      Set.of("gammas", "seed", "normalize", "lengths", "missing", "spectrogram");

  private NeighbourPresets() {}

  public static Set<String> keys(String name) {
    return WITHOUT_PARAMETER.contains(name) ? COMMON_KEYS : Sets.union(COMMON_KEYS, Set.of("grid"));
  }
}
