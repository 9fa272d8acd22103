package org.proximityforest.cli.jobs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.data.internal.WildValues;

/** Holds a file's series against the shape of the training data, and against one another. */
public final class ShapeCheck {
  /** A length is far from the training lengths if it lies outside them by more than this factor. */
  private static final double FAR = 1.25;

  private final Shape training;
  private final List<String> channelNames;
  private final String dataName;
  private final Consumer<String> warnings;
  private long index;
  private boolean warned;
  private boolean warnedOfValues;

  public ShapeCheck(
      Shape training, List<String> channelNames, String dataName, Consumer<String> warnings) {
    this.training = training;
    this.channelNames = channelNames;
    this.dataName = dataName;
    this.warnings = warnings;
  }

  /** Skips the file's series before this one. */
  public ShapeCheck startingAt(long first) {
    index = first;
    return this;
  }

  /**
   * Takes the file's next series: refuses other channels, and warns once of far lengths and once of
   * wild values.
   */
  public void check(List<Series> batch) {
    long first = index;
    for (Series series : batch) {
      Optional<String> mismatch = ChannelNames.mismatch(channelNames, series.channelNames());
      if (mismatch.isPresent()) {
        throw new DataException("unlike the training data, " + dataName + " " + mismatch.get());
      }
      if (series.channels() != training.channels()) {
        throw new DataException(
            dataName
                + " has "
                + Formats.count(series.channels(), "channel", "channels")
                + ", but the training data has "
                + training.channels()
                + ". Train and test on the same channels.");
      }
      if (!warned && isFar(series.length())) {
        warned = true;
        warnings.accept(
            dataName
                + ": series "
                + index
                + " has length "
                + Formats.count(series.length())
                + ", far from the training data's "
                + Formats.range(training.minLength(), training.maxLength())
                + ". Predictions for such series may be poor; if they are sampled at another rate,"
                + " train with --lengths resample.");
      }
      index++;
    }
    if (!warnedOfValues) {
      Optional<String> wild =
          WildValues.warning(
              batch.stream()
                  .map(
                      one ->
                          ChannelNames.inOrder(
                              channelNames, one.channelNames(), SeriesArrays.of(one)))
                  .toList(),
              channelNames,
              i -> "series " + (first + i));
      wild.ifPresent(warning -> warnings.accept(dataName + ": " + warning));
      warnedOfValues = wild.isPresent();
    }
  }

  private boolean isFar(int length) {
    return length * FAR < training.minLength() || length > training.maxLength() * FAR;
  }
}
