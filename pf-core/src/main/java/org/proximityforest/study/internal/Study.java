package org.proximityforest.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What is to be compared, and on what.
 *
 * @param datasets the names of those to use, or none for all of the archive
 * @param paperOnly whether to leave out the kinds of dataset that the paper does
 * @param classifiers specifications by name, as {@link ClassifierList} gives them
 * @param resamples how many, counted from the archive's own split
 * @param noise the factor of each series' standard deviation, or 0
 */
public record Study(
    Path archive,
    List<String> datasets,
    boolean paperOnly,
    Map<String, String> classifiers,
    int resamples,
    double noise) {
  /** Refuses settings that make no sense, with a message for the user. */
  public Study {
    if (classifiers.isEmpty()) {
      throw new IllegalArgumentException("`classifiers` needs one or more, such as pf,pf+");
    }
    if (resamples < 1) {
      throw new IllegalArgumentException("`resamples` must be at least 1, but is " + resamples);
    }
    if (!(noise >= 0 && Double.isFinite(noise))) {
      throw new IllegalArgumentException("`noise` must be a number from 0 up, but is " + noise);
    }
  }
}
