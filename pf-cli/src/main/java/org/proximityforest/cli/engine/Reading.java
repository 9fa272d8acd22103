package org.proximityforest.cli.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.Origin;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.model.TrainedModel;

/** Reads a file, or bytes that Python sends, as the command would for training or for a model. */
final class Reading {
  private final Request request;
  private final ReadOptions options;
  private final Consumer<String> notes;
  private final Set<String> said = new HashSet<>();

  private Reading(Request request, @Nullable TrainedModel model, Consumer<String> notes) {
    this.request = request;
    this.notes = notes;
    options =
        Flags.parse(new Flags.Reading(), request)
            .options
            .withFiles(model == null ? DataOptions.WITHOUT_MODEL : model.readOptions())
            .wholeRecordings()
            .onNotice(this::noteOnce);
  }

  /** Labelled data is cut as {@code pf test} cuts it, and any other as {@code pf predict} does. */
  static Map<String, Object> read(
      Request request, @Nullable TrainedModel model, Consumer<String> notes) throws IOException {
    Reading reading = new Reading(request, model, notes);
    try (SeriesReader reader = reading.open()) {
      if (reader.hasLabels()) {
        try {
          Dataset data = reading.dataset();
          return forPython(data, data.description(), model);
        } catch (DataException refusal) {
          // A model can do without labels, so only a fault in the series must stop it.
          if (model == null) {
            throw refusal;
          }
          Map<String, Object> unlabelled = reading.withoutLabels(reader, model);
          notes.accept("y is None, since the labels cannot be used: " + refusal.getMessage());
          return unlabelled;
        }
      }
      return reading.withoutLabels(reader, model);
    }
  }

  private void noteOnce(String note) {
    if (said.add(note)) {
      notes.accept(note);
    }
  }

  private SeriesReader open() throws IOException {
    return request.has("content")
        ? SeriesReader.open(content(), request.text("path"), options)
        : SeriesReader.open(Path.of(request.text("path")), options);
  }

  private Dataset dataset() throws IOException {
    return request.has("content")
        ? Datasets.read(content(), request.text("path"), options)
        : Datasets.read(Path.of(request.text("path")), options);
  }

  private InputStream content() {
    return new ByteArrayInputStream(request.get("content", byte[].class));
  }

  private Map<String, Object> withoutLabels(SeriesReader reader, @Nullable TrainedModel model)
      throws IOException {
    List<Series> series = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (Series one = reader.next(); one != null; one = reader.next()) {
      series.add(one);
      origins.add(reader.origin());
    }
    Dataset data =
        Dataset.ofExactLabels(series, Collections.nCopies(series.size(), ""))
            .withOrigins(origins, options.windowing().orElse(null), "");
    return forPython(data, reader.description(), model);
  }

  /** Arrays may lose their names, so the channels must come in the model's order. */
  private static Map<String, Object> forPython(
      Dataset data, Map<String, String> description, @Nullable TrainedModel model) {
    List<String> names =
        model == null || model.channelNames().isEmpty()
            ? data.channelNames()
            : model.channelNames();
    ChannelNames.mismatch(names, data.channelNames())
        .ifPresent(
            mismatch -> {
              throw new DataException("unlike the training data, the file " + mismatch);
            });
    Map<String, Object> answer = WireSeries.encode(data, names);
    answer.put("description", description);
    return answer;
  }
}
