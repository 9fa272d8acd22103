package org.proximityforest.cli.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.Origin;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.model.Classifier;

/** Reads a file for Python, as the command would for training or for a model. */
final class FileReading {
  private final List<Series> series = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private List<String> channelNames = List.of();
  private Map<String, String> description = Map.of();

  private FileReading() {}

  static Map<String, Object> read(
      Request request, @Nullable Classifier model, Consumer<String> notes) throws IOException {
    Set<String> said = new HashSet<>();
    ReadOptions options =
        Flags.parse(new Flags.Reading(), request)
            .options
            .withFiles(model == null ? ReadOptions.defaults() : model.readOptions())
            .onNotice(
                note -> {
                  if (said.add(note)) {
                    notes.accept(note);
                  }
                });
    Path file = Path.of(request.text("path"));
    FileReading reading = new FileReading();
    try (SeriesReader reader = SeriesReader.open(file, options)) {
      if (model == null && reader.hasLabels()) {
        reading.take(Datasets.read(file, options));
      } else {
        reading.take(reader, model == null ? List.of() : model.channelNames());
      }
    }
    return Map.of(
        "X",
        reading.series,
        "y",
        reading.labels,
        "channels",
        reading.channelNames,
        "description",
        reading.description,
        "groups",
        reading.origins.stream().map(Origin::group).toList(),
        "ids",
        reading.origins.stream().map(Origin::id).toList(),
        "starts",
        reading.origins.stream().map(Origin::start).toList());
  }

  private void take(Dataset data) {
    series.addAll(data.series());
    for (int row = 0; row < data.size(); row++) {
      labels.add(data.label(row));
      origins.add(data.origin(row));
    }
    channelNames = data.channelNames();
    description = data.description();
  }

  /** Arrays have no names, so the channels must come in the model's order. */
  private void take(SeriesReader reader, List<String> wanted) throws IOException {
    channelNames = wanted;
    for (Series one = reader.next(); one != null; one = reader.next()) {
      channelNames = channelNames.isEmpty() ? one.channelNames() : channelNames;
      ChannelNames.mismatch(channelNames, one.channelNames())
          .ifPresent(
              mismatch -> {
                throw new DataException("unlike the training data, the file " + mismatch);
              });
      series.add(
          Series.ofChannels(
              ChannelNames.inOrder(
                  channelNames,
                  one.channelNames(),
                  IntStream.range(0, one.channels())
                      .mapToObj(one::values)
                      .toArray(double[][]::new))));
      labels.add(Objects.requireNonNullElse(reader.label(), ""));
      origins.add(reader.origin());
    }
    description = reader.description();
  }
}
