package org.proximityforest.cli.pages;

import java.util.ArrayList;
import java.util.HashMap;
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

  private static final int FEW_CHANNELS = 6;
  private static final Detail FINE = new Detail(5, 512);
  private static final Detail COARSE = new Detail(3, 128);

  /** The series that a class keeps and the points that each keeps: fewer with many channels. */
  private record Detail(int series, int points) {}

  /** The curves of one series, by channel. */
  record Curves(List<Curve> channels) {}

  /** An even draw from the series of one class. */
  private static final class Reservoir {
    final List<Curves> kept = new ArrayList<>();
    long seen;
  }

  private final Map<String, Reservoir> classes = new HashMap<>();
  final Recordings recordings = new Recordings();
  private final Random random = new Random(0);
  private final boolean windows;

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
      recordings.add(
          series, label == null ? Map.of() : Map.of(LabelTimeline.Mark.LABELLED, label), origin);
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

  private static IntStream channels(Series series) {
    return IntStream.range(0, Math.min(series.channels(), ChartPage.MOST_CHANNELS));
  }

  List<String> classes() {
    return classes.keySet().stream().sorted(Dataset.labelOrder()).toList();
  }

  List<Curves> seriesOf(String label) {
    return classes.getOrDefault(label, new Reservoir()).kept;
  }
}
