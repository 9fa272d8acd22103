package org.proximityforest.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is done to each series before it is compared: missing values are filled, then it is
 * normalised, then its length is adjusted. A model remembers this and repeats it when predicting.
 * Instances are immutable.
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

  private Preprocessing(Missing missing, Normalization normalization, Lengths lengths) {
    this.missing = Objects.requireNonNull(missing);
    this.normalization = Objects.requireNonNull(normalization);
    this.lengths = Objects.requireNonNull(lengths);
  }

  /** {@return the default: interpolate, do not normalise, keep lengths} */
  public static Preprocessing defaults() {
    return new Preprocessing(Missing.INTERPOLATE, Normalization.NONE, Lengths.KEEP);
  }

  /**
   * {@return a copy with another treatment of missing values}
   *
   * @param missing the new treatment
   */
  public Preprocessing with(Missing missing) {
    return new Preprocessing(missing, normalization, lengths);
  }

  /**
   * {@return a copy with another normalisation}
   *
   * @param normalization the new normalisation
   */
  public Preprocessing with(Normalization normalization) {
    return new Preprocessing(missing, normalization, lengths);
  }

  /**
   * {@return a copy with another treatment of lengths}
   *
   * @param lengths the new treatment
   */
  public Preprocessing with(Lengths lengths) {
    return new Preprocessing(missing, normalization, lengths);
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
        && lengths == that.lengths;
  }

  @Override
  public int hashCode() {
    return Objects.hash(missing, normalization, lengths);
  }

  @Override
  public String toString() {
    return "Preprocessing[" + missing + ", " + normalization + ", " + lengths + "]";
  }
}
