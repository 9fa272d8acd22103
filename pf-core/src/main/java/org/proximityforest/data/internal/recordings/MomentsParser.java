package org.proximityforest.data.internal.recordings;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.RecordingMoments;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;

/**
 * Gathers the moments of each group or, without groups, of each file, before any windows are cut.
 */
public final class MomentsParser extends ForwardingParser {
  private final Map<String, RecordingMoments> ofGroups = new HashMap<>();
  private RecordingMoments current = new RecordingMoments();
  private RecordingMoments ofFile = current;
  private String file = "";
  private String group = "";

  public MomentsParser(SeriesParser inner) {
    super(inner);
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    RawSeries next = inner.next();
    if (next == null) {
      return null;
    }
    if (!next.file.equals(file) || !next.group.equals(group)) {
      ofFile = next.file.equals(file) ? ofFile : new RecordingMoments();
      file = next.file;
      group = next.group;
      current =
          group.isEmpty()
              ? ofFile
              : ofGroups.computeIfAbsent(Labels.canonical(group), key -> new RecordingMoments());
    }
    next.moments = current.add(next.channels, next.channelNames);
    return next;
  }
}
