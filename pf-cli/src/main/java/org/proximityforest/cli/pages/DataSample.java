package org.proximityforest.cli.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.charts.Curve;
import org.proximityforest.cli.charts.LabelTimeline;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;

/** What the page of a data file draws, gathered in bounded memory while the file streams past. */
public final class DataSample {
  private static final int MOST_CLASSES = 60;

  /** The class of series without a label. */
  public static final String UNLABELLED = "";

  private static final int CHARTS_OF_RECORDINGS = 48;
  private static final int MOST_RECORDINGS = 12;
  private static final int RUNS_IN_RECORDING = 1024;

  private static final int FEW_CHANNELS = 6;
  private static final Detail FINE = new Detail(5, 512);
  private static final Detail COARSE = new Detail(3, 128);

  /** The series that a class keeps and the points that each keeps: fewer with many channels. */
  private record Detail(int series, int points) {}

  /** The curves of one series, by channel. */
  record Curves(List<Curve> channels) {}

  /** A recording, put together again from its windows. */
  record Recording(List<Curve> channels, LabelTimeline labels) {}

  /** An even draw from the series of one class. */
  private static final class Reservoir {
    final List<Curves> kept = new ArrayList<>();
    long seen;
  }

  private final Map<String, Reservoir> classes = new HashMap<>();
  private final Map<String, Recording> recordings = new LinkedHashMap<>();
  private final Random random = new Random(0);
  private final boolean windows;
  private boolean recordingsLeftOut;

  /** Starts a sample of series that are or are not windows of recordings. */
  public DataSample(boolean windows) {
    this.windows = windows;
  }

  public void add(Series series, @Nullable String label, Origin origin) {
    String name = label == null ? UNLABELLED : label;
    if (classes.size() < MOST_CLASSES || classes.containsKey(name)) {
      offer(series, classes.computeIfAbsent(name, unused -> new Reservoir()));
    }
    if (windows) {
      addWindow(series, label, origin);
    }
  }

  private void offer(Series series, Reservoir reservoir) {
    Detail detail = series.channels() <= FEW_CHANNELS ? FINE : COARSE;
    long place = (long) (random.nextDouble() * ++reservoir.seen);
    if (reservoir.kept.size() < detail.series()) {
      reservoir.kept.add(curves(series, detail.points()));
    } else if (place < reservoir.kept.size()) {
      reservoir.kept.set((int) place, curves(series, detail.points()));
    }
  }

  private static Curves curves(Series series, int points) {
    return new Curves(channels(series).mapToObj(c -> Curve.of(series.values(c), points)).toList());
  }

  private void addWindow(Series window, @Nullable String label, Origin origin) {
    Recording recording = recordings.get(origin.id());
    if (recording == null) {
      if (recordings.size() == MOST_RECORDINGS
          || recordings.size() * window.channels() >= CHARTS_OF_RECORDINGS) {
        recordingsLeftOut = true;
        return;
      }
      List<Curve> curves = channels(window).mapToObj(c -> new Curve(RUNS_IN_RECORDING)).toList();
      recording = new Recording(curves, new LabelTimeline());
      recordings.put(origin.id(), recording);
    }
    for (int c = 0; c < recording.channels().size(); c++) {
      recording.channels().get(c).add(origin.start(), window.values(c));
    }
    recording
        .labels()
        .add(
            origin.start(),
            origin.start() + window.length(),
            label == null ? Map.of() : Map.of(LabelTimeline.Mark.LABELLED, label));
  }

  private static IntStream channels(Series series) {
    return IntStream.range(0, Math.min(series.channels(), Page.MOST_CHANNELS));
  }

  List<String> classes() {
    return classes.keySet().stream().sorted(Dataset.labelOrder()).toList();
  }

  List<Curves> seriesOf(String label) {
    return classes.getOrDefault(label, new Reservoir()).kept;
  }

  /** Returns the first recordings, by id. */
  Map<String, Recording> recordings() {
    return recordings;
  }

  boolean leftOutRecordings() {
    return recordingsLeftOut;
  }
}
