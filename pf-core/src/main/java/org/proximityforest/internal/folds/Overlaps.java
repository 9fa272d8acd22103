package org.proximityforest.internal.folds;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Windowing;

/** Knows which windows share a time step with some windows that are held out. */
public final class Overlaps {
  private final Dataset data;
  private final int size;
  private final Map<String, TreeSet<Long>> startsByRecording = new HashMap<>();

  /** Takes the rows that are held out. Series that are not windows never overlap. */
  public Overlaps(Dataset data, IntStream heldOut) {
    this.data = data;
    size = data.windowing().map(Windowing::size).orElse(0);
    if (size > 0) {
      heldOut
          .mapToObj(data::origin)
          .forEach(
              origin ->
                  startsByRecording
                      .computeIfAbsent(origin.id(), id -> new TreeSet<>())
                      .add(origin.start()));
    }
  }

  public boolean includes(int row) {
    Origin origin = data.origin(row);
    TreeSet<Long> starts = startsByRecording.get(origin.id());
    return starts != null
        && !starts.subSet(origin.start() - size + 1, origin.start() + size).isEmpty();
  }
}
