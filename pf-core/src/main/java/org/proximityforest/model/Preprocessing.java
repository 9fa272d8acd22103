package org.proximityforest.model;

import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What is done to each series before it is compared: missing values are filled, then it is
 * normalised, then it may become a spectrogram, and then its length is adjusted. A model remembers
 * this and repeats it when predicting. Instances are immutable.
 *
 * @since 1.0
 */
public final class Preprocessing {
  /** What happens to missing values. */
  public enum Missing {
    /** A gap is bridged by a straight line; at an end the nearest value is repeated. */
    INTERPOLATE,
    /** A missing value is an error. */
    REFUSE
  }

  /** How values are scaled. */
  public enum Normalization {
    /** Values stay as they are. */
    NONE,
    /** Each channel gets mean 0 and standard deviation 1; a constant one becomes zeros. */
    Z,
    /**
     * Each channel gets mean 0, and keeps its scale.
     *
     * @since 1.2
     */
    CENTER,
    /**
     * Each channel is standardised by its mean and deviation over the series' whole group or,
     * without one, its whole file. That suits only recordings that hold a like mix of classes.
     *
     * @see org.proximityforest.data.Series#ofOneRecording
     * @since 1.2
     */
    RECORDING
  }

  /** How unequal lengths are treated. */
  public enum Lengths {
    /** Each series keeps its length. */
    KEEP,
    /** Each series is stretched or squeezed to the longest training length. */
    RESAMPLE,
    /** A series shorter than the longest training series gets zeros at its end. */
    PAD
  }

  private final Missing missing;
  private final Normalization normalization;
  private final Lengths lengths;

  /** That of the spectrogram, or 0 if there is none. */
  private final int frame;

  private Preprocessing(Missing missing, Normalization normalization, Lengths lengths, int frame) {
    this.frame = frame;
    this.missing = Objects.requireNonNull(missing);
    this.normalization = Objects.requireNonNull(normalization);
    this.lengths = Objects.requireNonNull(lengths);
  }

  /** {@return the default: interpolate, do not normalise, keep lengths} */
  public static Preprocessing defaults() {
    return new Preprocessing(Missing.INTERPOLATE, Normalization.NONE, Lengths.KEEP, 0);
  }

  /**
   * {@return a copy with another treatment of missing values}
   *
   * @param missing the new treatment
   */
  public Preprocessing with(Missing missing) {
    return new Preprocessing(missing, normalization, lengths, frame);
  }

  /**
   * {@return a copy with another normalisation}
   *
   * @param normalization the new normalisation
   */
  public Preprocessing with(Normalization normalization) {
    return new Preprocessing(missing, normalization, lengths, frame);
  }

  /**
   * {@return a copy with another treatment of lengths}
   *
   * @param lengths the new treatment
   */
  public Preprocessing with(Lengths lengths) {
    return new Preprocessing(missing, normalization, lengths, frame);
  }

  /**
   * Turns each channel into several, which suits sound and vibration: the power in some bands of
   * frequency over time, and the loudness. Frames overlap by half, and each gives one step.
   *
   * @param frame the steps in a frame, from 16 to 65,536; for speech, those of about 30 ms
   * @return a changed copy
   * @throws IllegalArgumentException if the frame is out of range
   * @since 1.3
   */
  public Preprocessing withSpectrogram(int frame) {
    if (frame < 16 || frame > 1 << 16) {
      throw new IllegalArgumentException(
          "`spectrogram` takes a frame of 16 to 65536 steps, but is " + frame);
    }
    return new Preprocessing(missing, normalization, lengths, frame);
  }

  /**
   * {@return the steps in a frame of the spectrogram, if there is one}
   *
   * @since 1.3
   */
  public OptionalInt spectrogram() {
    return frame == 0 ? OptionalInt.empty() : OptionalInt.of(frame);
  }

  /** {@return the treatment of missing values} */
  public Missing missing() {
    return missing;
  }

  /** {@return the normalisation} */
  public Normalization normalization() {
    return normalization;
  }

  /** {@return the treatment of lengths} */
  public Lengths lengths() {
    return lengths;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Preprocessing that
        && missing == that.missing
        && normalization == that.normalization
        && lengths == that.lengths
        && frame == that.frame;
  }

  @Override
  public int hashCode() {
    return Objects.hash(missing, normalization, lengths, frame);
  }

  @Override
  public String toString() {
    return "Preprocessing["
        + missing
        + ", "
        + normalization
        + ", "
        + lengths
        + (frame == 0 ? "" : ", spectrogram=" + frame)
        + "]";
  }
}
