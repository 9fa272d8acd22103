package org.proximityforest.cli.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Windowing;

/** The series of a file in their order: all of them, or a random sample of at most so many. */
public final class Sample {
  /** A series with its position in the file. */
  public record Row(long index, Series series, @Nullable String label, Origin origin) {}

  private final List<Row> rows = new ArrayList<>();
  private final int most;
  private final SplittableRandom random;
  private final @Nullable Windowing windowing;
  private long total;

  private Sample(int most, long seed, @Nullable Windowing windowing) {
    this.most = most;
    this.windowing = windowing;
    random = new SplittableRandom(seed);
  }

  /** Holds no more than the sample, however long the file is. */
  public static Sample of(SeriesReader reader, @Nullable Windowing windowing, int most, long seed)
      throws IOException {
    Sample sample = new Sample(most, seed, windowing);
    for (Series series = reader.next(); series != null; series = reader.next()) {
      sample.offer(series, reader.label(), reader.origin());
    }
    return sample.inOrder();
  }

  public static Sample of(Dataset data, int most, long seed) {
    Sample sample = new Sample(most, seed, data.windowing().orElse(null));
    for (int i = 0; i < data.size(); i++) {
      sample.offer(data.series(i), data.label(i), data.origin(i));
    }
    return sample.inOrder();
  }

  private void offer(Series series, @Nullable String label, Origin origin) {
    Row row = new Row(total++, series, label, origin);
    if (rows.size() < most) {
      rows.add(row);
      return;
    }
    long place = random.nextLong(total);
    if (place < most) {
      rows.set((int) place, row);
    }
  }

  private Sample inOrder() {
    rows.sort(Comparator.comparingLong(Row::index));
    return this;
  }

  public int size() {
    return rows.size();
  }

  /** Returns how many series the file has. */
  public long total() {
    return total;
  }

  public Row row(int i) {
    return rows.get(i);
  }

  public @Nullable Windowing windowing() {
    return windowing;
  }

  public List<Series> series() {
    return rows.stream().map(Row::series).toList();
  }

  /** Returns whether every series has a label. */
  public boolean isLabelled() {
    return rows.stream().allMatch(row -> row.label() != null);
  }

  /** Takes a sample that is labelled. */
  Dataset dataset() {
    List<String> labels = rows.stream().map(row -> Objects.requireNonNull(row.label())).toList();
    return Dataset.ofExactLabels(series(), labels)
        .withOrigins(rows.stream().map(Row::origin).toList(), windowing, "");
  }
}
