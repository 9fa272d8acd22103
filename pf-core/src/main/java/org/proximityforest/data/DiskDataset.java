package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.AbstractIterator;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelMoments;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.RecordFile;
import org.proximityforest.data.internal.SeriesArrays;

/**
 * Labelled series that are kept in a temporary file, for {@linkplain
 * org.proximityforest.forest.ForestTrainer#shardSize training on more than fits in memory}. It
 * hands them out in order, as datasets of a few megabytes. The file goes when it is closed, or the
 * process ends. It is not safe between threads.
 *
 * @since 1.3
 */
public final class DiskDataset implements Iterable<Dataset>, Closeable {
  private static final int VALUES_IN_PART = 1 << 19;

  private final RecordFile file = new RecordFile(1);
  private final Map<String, Integer> numberOfLabel = new LinkedHashMap<>();

  /** The series of a recording share its moments, which are complete only once all are read. */
  private final IdentityHashMap<ChannelMoments, Integer> numberOfRecording =
      new IdentityHashMap<>();

  private final List<ChannelMoments[]> recordings = new ArrayList<>();

  private final IntSummaryStatistics lengths = new IntSummaryStatistics();
  private final Dataset.Background background;
  private List<String> channelNames = List.of();

  private DiskDataset(SeriesReader reader, ReadOptions options) throws IOException {
    boolean whole = false;
    try {
      for (Series series = reader.next(); series != null; series = reader.next()) {
        add(series, String.valueOf(reader.label()), reader.origin());
      }
      whole = true;
    } finally {
      if (!whole) {
        file.close();
      }
    }
    background = Datasets.background(reader, options, List.of());
  }

  /**
   * Reads what {@link Datasets#read(Path, ReadOptions)} does.
   *
   * @param file the file to read
   * @param options what the content leaves open
   * @return the series, which the caller closes
   * @throws IOException if reading fails
   * @throws java.io.UncheckedIOException if the temporary file cannot be written
   */
  public static DiskDataset read(Path file, ReadOptions options) throws IOException {
    try (SeriesReader reader = SeriesReader.open(file, options, true)) {
      return new DiskDataset(reader, options);
    }
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param in the stream to read
   * @param name what messages call the stream
   * @param options what the content leaves open
   * @return the series, which the caller closes
   * @throws IOException if reading fails
   * @throws java.io.UncheckedIOException if the temporary file cannot be written
   */
  public static DiskDataset read(InputStream in, String name, ReadOptions options)
      throws IOException {
    try (SeriesReader reader = SeriesReader.open(in, name, options, true)) {
      return new DiskDataset(reader, options);
    }
  }

  private void add(Series given, String label, Origin origin) {
    if (size() == Integer.MAX_VALUE) {
      throw new DataException("there can be at most " + Integer.MAX_VALUE + " training series");
    }
    channelNames = channelNames.isEmpty() ? given.channelNames() : channelNames;
    Series series = given.matchedTo(channelNames);
    lengths.accept(series.length());
    ChannelMoments[] moments = Objects.requireNonNull(SeriesArrays.moments(series));
    if (numberOfRecording.putIfAbsent(moments[0], recordings.size()) == null) {
      recordings.add(moments);
    }
    List<byte[]> texts =
        Stream.of(origin.id(), origin.file(), origin.group())
            .map(text -> text.getBytes(UTF_8))
            .toList();
    double[][] channels = SeriesArrays.of(series);
    ByteBuffer record =
        ByteBuffer.allocate(
            2 * Integer.BYTES
                + RecordFile.bytesOf(channels)
                + Long.BYTES
                + texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum());
    record.putInt(numberOfLabel.computeIfAbsent(label, unseen -> numberOfLabel.size()));
    record.putInt(Objects.requireNonNull(numberOfRecording.get(moments[0])));
    RecordFile.put(channels, record);
    texts.forEach(text -> record.putInt(text.length).put(text));
    file.add(0, record.putLong(origin.start()).array());
  }

  /** {@return the series, part by part} Their origins have no times. */
  @Override
  public Iterator<Dataset> iterator() {
    Iterator<ByteBuffer> records = file.read(0);
    return new AbstractIterator<>() {
      @Override
      protected @Nullable Dataset computeNext() {
        return records.hasNext() ? part(records) : endOfData();
      }
    };
  }

  private Dataset part(Iterator<ByteBuffer> records) {
    List<String> labelByNumber = List.copyOf(numberOfLabel.keySet());
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (long values = 0; values < VALUES_IN_PART && records.hasNext(); ) {
      ByteBuffer record = records.next();
      labels.add(labelByNumber.get(record.getInt()));
      ChannelMoments[] moments = recordings.get(record.getInt());
      double[][] channels = RecordFile.getChannels(record, moments.length);
      series.add(Series.adopt(channels, channelNames, moments));
      origins.add(Origin.of(getText(record), getText(record), getText(record), record.getLong()));
      // The objects around a series take about as much room as this many values.
      values += (long) channels.length * channels[0].length + 32;
    }
    return Dataset.of(series, labels, background.with(origins));
  }

  private static String getText(ByteBuffer record) {
    byte[] bytes = new byte[record.getInt()];
    record.get(bytes);
    return bytes.length == 0 ? "" : new String(bytes, UTF_8);
  }

  /** {@return the number of series} */
  public int size() {
    return (int) lengths.getCount();
  }

  /** {@return the distinct labels in label order} */
  public List<String> classes() {
    return Labels.sorted(numberOfLabel.keySet());
  }

  /** {@return the number of channels and the range of lengths} */
  public Shape shape() {
    return new Shape(recordings.get(0).length, lengths.getMin(), lengths.getMax());
  }

  @Override
  public void close() {
    file.close();
  }
}
