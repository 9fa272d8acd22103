package org.proximityforest.data;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ArrayBacked;
import org.proximityforest.data.internal.ChannelMoments;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.RecordingMoments;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.data.internal.reading.RawSeries;

/**
 * An immutable time series: one or more channels of the same length. {@code NaN} marks a missing
 * value.
 *
 * @since 1.0
 */
@SuppressWarnings("exports") // The base class has no member that users can reach.
public final class Series extends ArrayBacked {

  private final List<String> channelNames;

  private Series(
      double[][] channels, List<String> channelNames, ChannelMoments @Nullable [] moments) {
    super(channels, moments);
    this.channelNames = channelNames;
  }

  /**
   * {@return a series of one channel, holding a copy of the values}
   *
   * @param values the values, in time order
   * @throws DataException if there are no values or one is infinite
   */
  public static Series of(double... values) {
    return ofChannels(values);
  }

  /**
   * {@return a series holding a copy of each channel}
   *
   * @param channels the values of each channel, in time order
   * @throws DataException if there are no values, one is infinite, or the lengths differ
   */
  public static Series ofChannels(double[]... channels) {
    if (channels.length == 0 || channels[0].length == 0) {
      throw new DataException("a series needs at least one value");
    }
    double[][] copy = new double[channels.length][];
    for (int c = 0; c < copy.length; c++) {
      copy[c] = channels[c].clone();
      if (copy[c].length != copy[0].length) {
        throw new DataException(
            "the channels of a series must have one length, but they have "
                + copy[0].length
                + " and "
                + copy[c].length
                + " values");
      }
      requireNoInfinity(copy[c]);
    }
    return new Series(copy, List.of(), null);
  }

  /** Takes over arrays of one length, with finite values or NaN, that nothing else holds. */
  static Series adopt(
      double[][] channels, List<String> channelNames, ChannelMoments @Nullable [] moments) {
    return new Series(channels, channelNames, moments);
  }

  /**
   * Says that some series make up one recording, for a model that normalises by recording. Series
   * from a {@link Dataset} or a file know theirs. Any others that such a model is given together
   * are taken for one, with a warning.
   *
   * @param series all of the recording, with the same channels
   * @return copies that know the mean and deviation of each channel over them all
   * @since 1.2
   */
  public static List<Series> ofOneRecording(List<Series> series) {
    RecordingMoments recording = new RecordingMoments();
    return series.stream().map(one -> one.addedTo(recording)).toList();
  }

  /**
   * Has series normalised by an earlier recording of the same person or sensor. A model that
   * normalises by recording can then answer for one window at a time.
   *
   * @param series what is to be classified
   * @param calibration the series of a recording that holds the usual mix of classes
   * @return copies that know the mean and deviation of each channel over that recording
   * @throws DataException if there is no calibration, or it has other channels
   * @since 1.3
   */
  public static List<Series> calibrated(List<Series> series, List<Series> calibration) {
    Series reference = representing(calibration);
    return series.stream().map(one -> one.inRecordingOf(reference)).toList();
  }

  /** Returns a series that knows the moments of the one recording that these are taken for. */
  static Series representing(List<Series> recording) {
    // A dataset checks the channels, and puts them in one order.
    List<Series> alike =
        Dataset.ofExactLabels(recording, Collections.nCopies(recording.size(), "")).series();
    return SeriesArrays.areOfOneRecording(alike) ? alike.get(0) : ofOneRecording(alike).get(0);
  }

  Series inRecordingOf(Series other) {
    Optional<String> mismatch =
        channels() == other.channels()
            ? ChannelNames.mismatch(channelNames, other.channelNames)
            : Optional.of("has " + other.channels() + " channel(s), not " + channels());
    if (mismatch.isPresent()) {
      throw new DataException("unlike the series to classify, the calibration " + mismatch.get());
    }
    ChannelMoments[] moments = Objects.requireNonNull(SeriesArrays.moments(other));
    return new Series(
        arrays(), channelNames, ChannelNames.inOrder(channelNames, other.channelNames, moments));
  }

  /**
   * {@return series copied from an array of series × channels × steps} As in a file, missing values
   * at the end of all a series' channels make it shorter.
   *
   * @param values for each series, its channels
   * @throws DataException as {@link #ofChannels} does
   * @since 1.2
   */
  public static List<Series> listOf(double[][][] values) {
    return Arrays.stream(values).map(one -> ofChannels(one).withoutPadding()).toList();
  }

  /**
   * {@return series copied from what remains of a buffer, which is used up} They are as {@link
   * #listOf(double[][][])} makes them.
   *
   * @param values series after series, each channel after channel
   * @param channels the number of channels of each series
   * @param length the number of steps of each series
   * @throws DataException if the values do not make whole series, or one is infinite
   * @since 1.2
   */
  public static List<Series> listOf(DoubleBuffer values, int channels, int length) {
    if (channels < 1 || length < 1 || values.remaining() % ((long) channels * length) != 0) {
      throw new DataException(
          values.remaining()
              + " values do not make series of "
              + channels
              + " channel(s) and "
              + length
              + " steps");
    }
    List<Series> series = new ArrayList<>();
    while (values.hasRemaining()) {
      double[][] one = new double[channels][length];
      for (double[] channel : one) {
        values.get(channel);
        requireNoInfinity(channel);
      }
      series.add(new Series(one, List.of(), null).withoutPadding());
    }
    return List.copyOf(series);
  }

  private static void requireNoInfinity(double[] channel) {
    for (double value : channel) {
      if (Double.isInfinite(value)) {
        throw new DataException("a series cannot hold " + value + "; use NaN for a missing value");
      }
    }
  }

  /** One without any value stays as it is, for a model to refuse by its position. */
  private Series withoutPadding() {
    int length = RawSeries.lengthWithoutPadding(arrays());
    return length == 0 || length == length()
        ? this
        : new Series(
            Arrays.stream(arrays())
                .map(channel -> Arrays.copyOf(channel, length))
                .toArray(double[][]::new),
            channelNames,
            null);
  }

  /**
   * {@return a copy with one channel taken from another series} Its steps are repeated or dropped
   * evenly, to fit this one's length.
   *
   * @param channel the channel's position in both, counted from 0
   * @param other the series to take it from
   * @since 1.2
   */
  public Series withChannelOf(int channel, Series other) {
    double[][] mixed = arrays().clone();
    mixed[channel] = new double[length()];
    Arrays.setAll(
        mixed[channel], t -> other.arrays()[channel][(int) ((long) t * other.length() / length())]);
    ChannelMoments[] own = SeriesArrays.moments(this);
    ChannelMoments[] theirs = SeriesArrays.moments(other);
    ChannelMoments[] moments = null;
    if (own != null && theirs != null) {
      moments = own.clone();
      moments[channel] = theirs[channel];
    }
    return new Series(mixed, channelNames, moments);
  }

  Series addedTo(RecordingMoments recording) {
    return new Series(arrays(), channelNames, recording.add(arrays(), channelNames));
  }

  /**
   * Names the channels. A model that was trained on named channels finds them by these names, in
   * any order. The names play no part in {@link #equals}, and a single channel needs none and keeps
   * none.
   *
   * @param names one for each channel, none empty and no two alike
   * @return a copy with those names
   * @throws DataException if the names do not tell the channels apart
   * @since 1.1
   */
  public Series withChannelNames(List<String> names) {
    List<String> distinct = ChannelNames.ifDistinct(names);
    if (names.size() != channels() || (distinct.isEmpty() && channels() > 1)) {
      throw new DataException(
          "a series of "
              + channels()
              + " channel(s) needs as many different names, but has "
              + names);
    }
    return new Series(arrays(), distinct, SeriesArrays.moments(this));
  }

  /**
   * {@return the names of its channels, or none if they go by position}
   *
   * @since 1.1
   */
  public List<String> channelNames() {
    return channelNames;
  }

  /** Returns it with the wanted names, which must match any that it has, and in their order. */
  Series matchedTo(List<String> wanted) {
    ChannelMoments[] moments = SeriesArrays.moments(this);
    return wanted.equals(channelNames)
        ? this
        : new Series(
            ChannelNames.inOrder(wanted, channelNames, arrays()),
            wanted,
            moments == null ? null : ChannelNames.inOrder(wanted, channelNames, moments));
  }

  /** {@return the number of channels} */
  public int channels() {
    return arrays().length;
  }

  /** {@return the number of time steps} */
  public int length() {
    return arrays()[0].length;
  }

  /**
   * {@return a copy of one channel's values; channels count from 0}
   *
   * @param channel the channel's position
   */
  public double[] values(int channel) {
    return arrays()[channel].clone();
  }

  /** {@return the number of missing values, over all channels} */
  public int missingValues() {
    int count = 0;
    for (double[] channel : arrays()) {
      for (double value : channel) {
        count += Double.isNaN(value) ? 1 : 0;
      }
    }
    return count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series series && Arrays.deepEquals(arrays(), series.arrays());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(arrays());
  }

  @Override
  public String toString() {
    return "Series[channels=" + channels() + ", length=" + length() + "]";
  }

  private double[][] arrays() {
    return SeriesArrays.of(this);
  }
}
