package org.proximityforest.data.internal.container;

import java.util.List;
import java.util.Map;
import org.proximityforest.data.internal.reading.Membership;
import org.proximityforest.data.internal.reading.SeriesParser;

/**
 * The recordings of a folder or an archive, and what their paths say of them.
 *
 * @param hasUniqueIds whether the ids in the paths tell all the recordings apart
 */
record FolderPlan(
    List<Recording> recordings, Membership.Labelling labelling, boolean hasUniqueIds) {
  /**
   * The files of one recording.
   *
   * @param path that of its file, with a star for the sensor if there are several
   * @param bySensor the paths of its files, under "" if there are no sensors
   */
  record Recording(
      String path, String label, String group, String id, Map<String, String> bySensor) {}

  int files() {
    return recordings.stream().mapToInt(recording -> recording.bySensor.size()).sum();
  }

  /** Returns whether the labels come from inside the files, given the parser of the first. */
  boolean takesLabelsOf(SeriesParser first) {
    return first.hasLabels() && labelling != Membership.Labelling.PATTERN;
  }
}
