package org.proximityforest.cli.engine;

import com.google.common.collect.Lists;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.data.Windowing;
import org.proximityforest.data.internal.ChannelMoments;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.model.Preprocessing;

/** Series with all that is known of them, as they go to Python and come back. */
final class WireSeries {
  private WireSeries() {}

  /** Takes the order that the channels are to have, if they have names. */
  static Map<String, Object> encode(Dataset data, List<String> names) {
    List<double[][]> values = new ArrayList<>();
    List<Integer> recordings = new ArrayList<>();
    // The series of a recording share its moments.
    Map<List<ChannelMoments>, Integer> numbers = new LinkedHashMap<>();
    for (Series one : data.series()) {
      values.add(ChannelNames.inOrder(names, one.channelNames(), SeriesArrays.of(one)));
      List<ChannelMoments> moments =
          List.of(ChannelNames.inOrder(names, one.channelNames(), momentsOf(one)));
      recordings.add(numbers.computeIfAbsent(moments, key -> numbers.size()));
    }
    List<Origin> origins = IntStream.range(0, data.size()).mapToObj(data::origin).toList();
    Map<String, Object> encoded = new HashMap<>();
    encoded.put("X", values);
    encoded.put("y", IntStream.range(0, data.size()).mapToObj(data::label).toList());
    encoded.put("channels", names);
    encoded.put("ids", Lists.transform(origins, Origin::id));
    encoded.put("files", Lists.transform(origins, Origin::file));
    encoded.put("groups", Lists.transform(origins, Origin::group));
    encoded.put("starts", Lists.transform(origins, Origin::start));
    encoded.put("recordings", recordings);
    encoded.put("moments", numbers.keySet().stream().map(WireSeries::toBytes).toList());
    encoded.put("window", encode(data.windowing()));
    encoded.put("reading", data.reading());
    return encoded;
  }

  static List<Integer> encode(Optional<Windowing> windowing) {
    return windowing.map(cut -> List.of(cut.size(), cut.step())).orElse(List.of());
  }

  private static ChannelMoments[] momentsOf(Series series) {
    return Objects.requireNonNull(SeriesArrays.moments(series));
  }

  private static byte[] toBytes(List<ChannelMoments> moments) {
    double[] state =
        moments.stream().map(ChannelMoments::state).flatMapToDouble(Arrays::stream).toArray();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * state.length);
    bytes.asDoubleBuffer().put(state);
    return bytes.array();
  }

  /** Returns the series of a collection, with the names of their channels if those came too. */
  static List<Series> named(Request collection) {
    List<String> names = collection.list("channels", String.class);
    List<Series> series = collection.list("values", Series.class);
    return names.isEmpty()
        ? series
        : series.stream().map(one -> one.withChannelNames(names)).toList();
  }

  /**
   * The same, each with its recording if that matters. A recording that was read brings its
   * moments, since those count steps that are in none of these series.
   */
  static List<Series> decode(Request collection, Preprocessing preprocessing) {
    List<Series> series = named(collection);
    if (preprocessing.normalization() != Preprocessing.Normalization.RECORDING) {
      return series;
    }
    List<Long> recordings = collection.list("recordings", Long.class);
    List<byte[]> moments = collection.list("moments", byte[].class);
    Series[] placed = new Series[series.size()];
    IntStream.range(0, placed.length)
        .boxed()
        .collect(
            Collectors.groupingBy(row -> recordings.isEmpty() ? 0 : recordings.get(row).intValue()))
        .forEach(
            (recording, rows) -> {
              List<Series> own = Series.ofOneRecording(rows.stream().map(series::get).toList());
              if (!moments.isEmpty()) {
                DoubleBuffer state = ByteBuffer.wrap(moments.get(recording)).asDoubleBuffer();
                Arrays.stream(momentsOf(own.get(0))).forEach(channel -> channel.restore(state));
              }
              for (int i = 0; i < rows.size(); i++) {
                placed[rows.get(i)] = own.get(i);
              }
            });
    return List.of(placed);
  }

  /** Returns the training data of a request. */
  static Dataset dataset(Request request, Preprocessing preprocessing, Consumer<String> notes) {
    SeriesCheck.differentRates(request.part("X").list("readings", String.class)).ifPresent(notes);
    Dataset data =
        Dataset.ofExactLabels(
                decode(request.part("X"), preprocessing), request.list("y", String.class))
            .withLabelType(request.text("labelType"));
    if (!request.has("origins")) {
      return data;
    }
    Request known = request.part("origins");
    List<String> ids = known.list("ids", String.class);
    List<String> files = known.list("files", String.class);
    List<String> groups = known.list("groups", String.class);
    List<Long> starts = known.list("starts", Long.class);
    List<Long> window = known.list("window", Long.class);
    return data.withOrigins(
        IntStream.range(0, ids.size())
            .mapToObj(
                row -> Origin.of(ids.get(row), files.get(row), groups.get(row), starts.get(row)))
            .toList(),
        window.isEmpty() ? null : new Windowing(window.get(0).intValue(), window.get(1).intValue()),
        known.text("reading"));
  }
}
