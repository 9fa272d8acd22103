package org.proximityforest.forest;

import org.proximityforest.data.Series;
import org.proximityforest.internal.preprocessing.Signal;

/**
 * A training series, and its part in one {@link Explanation}. It is immutable.
 *
 * @since 1.0
 */
public final class Exemplar {
  private final int row;
  private final String label;
  private final Signal signal;
  private final int splitsWon;
  private final int lastSplitsWon;

  Exemplar(int row, String label, Signal signal, int splitsWon, int lastSplitsWon) {
    this.row = row;
    this.label = label;
    this.signal = signal;
    this.splitsWon = splitsWon;
    this.lastSplitsWon = lastSplitsWon;
  }

  /** {@return its position in the training data, counted from 0} */
  public int row() {
    return row;
  }

  /** {@return its label} */
  public String label() {
    return label;
  }

  /** {@return its values as they were compared: after the model's preprocessing} */
  public Series series() {
    return signal.toSeries();
  }

  /**
   * {@return at how many splits, in all the trees, it was the nearest exemplar}
   *
   * @since 1.1
   */
  public int splitsWon() {
    return splitsWon;
  }

  /**
   * {@return how many of those splits were the last before a leaf}
   *
   * @since 1.1
   */
  public int lastSplitsWon() {
    return lastSplitsWon;
  }

  /**
   * {@return the same as {@link #splitsWon()}}
   *
   * @deprecated the name suggests random draws; use {@link #splitsWon()}
   */
  @Deprecated(since = "1.1")
  @SuppressWarnings("InlineMeSuggester")
  public int draws() {
    return splitsWon;
  }

  /**
   * {@return the same as {@link #lastSplitsWon()}}
   *
   * @deprecated the name suggests random draws; use {@link #lastSplitsWon()}
   */
  @Deprecated(since = "1.1")
  @SuppressWarnings("InlineMeSuggester")
  public int finalDraws() {
    return lastSplitsWon;
  }

  Signal signal() {
    return signal;
  }

  @Override
  public String toString() {
    return "Exemplar[row=" + row + ", label=" + label + ", draws=" + splitsWon + "]";
  }
}
