package org.proximityforest.data.internal.recordings;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/**
 * Joins the files of a recording's sensors. If each holds several series, those go together by id,
 * or else in order.
 */
public final class SensorJoin implements SeriesParser {
  private final Source recording;
  private final Map<String, Map<String, Track>> bySensor = new LinkedHashMap<>();
  private final ArrayDeque<String> keys = new ArrayDeque<>();
  private List<String> channelNames = List.of();
  private @Nullable SynchronizedTracks current;
  private String key = "";
  private boolean hasLabels;
  private boolean numbered;
  private long leftOut;

  public SensorJoin(Source recording) {
    this.recording = recording;
  }

  /** Reads the whole of one sensor's file. */
  public void add(String sensor, SeriesParser parser) throws IOException {
    Map<String, Track> tracks = new LinkedHashMap<>();
    for (RawSeries piece = parser.next(); piece != null; piece = parser.next()) {
      RawSeries first = piece;
      String id = piece.isStep || !piece.id.isEmpty() ? piece.id : Integer.toString(tracks.size());
      tracks.computeIfAbsent(id, unused -> new Track(first)).add(piece, recording);
    }
    if (bySensor.isEmpty()) {
      keys.addAll(tracks.keySet());
      numbered = tracks.size() > 1;
    } else if (numbered
        ? !tracks.keySet().equals(new HashSet<>(keys))
        : tracks.size() != keys.size()) {
      throw recording.fault(
          "the sensor "
              + quote(sensor)
              + " has the series "
              + quote(tracks.keySet())
              + ", but the first has "
              + quote(keys)
              + "; all need the same ones");
    }
    hasLabels |= parser.hasLabels();
    bySensor.put(sensor, tracks);
  }

  /** Returns at how many steps so far not all sensors were running. */
  public long leftOut() {
    return leftOut;
  }

  @Override
  public boolean hasLabels() {
    return hasLabels;
  }

  @Override
  public @Nullable RawSeries next() {
    RawSeries step = current == null ? null : current.next();
    while (step == null && !keys.isEmpty()) {
      key = keys.remove();
      current = align();
      step = current.next();
    }
    if (step != null) {
      step.id = numbered ? key : step.id;
      step.channelNames = channelNames;
    }
    return step;
  }

  private SynchronizedTracks align() {
    List<Track> tracks = new ArrayList<>();
    List<String> names = new ArrayList<>();
    bySensor.forEach(
        (sensor, byKey) -> {
          Track track =
              Objects.requireNonNull(
                  numbered ? byKey.remove(key) : byKey.values().iterator().next());
          List<String> own = track.first.channelNames;
          tracks.add(track);
          for (int c = 0; c < track.channels.length; c++) {
            names.add(
                track.channels.length == 1
                    ? sensor
                    : sensor + "." + (own.isEmpty() ? Integer.toString(c + 1) : own.get(c)));
          }
        });
    channelNames = ChannelNames.ifDistinct(names);
    SynchronizedTracks alignment = new SynchronizedTracks(tracks, recording);
    leftOut += alignment.leftOut();
    return alignment;
  }
}
