package org.proximityforest.forest;

import java.util.Arrays;
import org.proximityforest.data.Series;
import org.proximityforest.model.internal.Signal;

/** A training series, and its part in one {@link Explanation}. It is immutable. */
public final class Exemplar {
  private final int row;
  private final String label;
  private final Signal signal;
  private final int draws;
  private final int finalDraws;

  Exemplar(int row, String label, Signal signal, int draws, int finalDraws) {
    this.row = row;
    this.label = label;
    this.signal = signal;
    this.draws = draws;
    this.finalDraws = finalDraws;
  }

  static Series seriesOf(Signal signal) {
    double[][] channels = new double[signal.channels()][];
    Arrays.setAll(channels, signal::channel);
    return Series.ofChannels(channels);
  }

  /** Returns its position in the training data, counted from 0. */
  public int row() {
    return row;
  }

  /** Returns its label. */
  public String label() {
    return label;
  }

  /** Returns its values as they were compared: after the model's preprocessing. */
  public Series series() {
    return seriesOf(signal);
  }

  /** Returns at how many splits, in all the trees, it was the nearest exemplar. */
  public int draws() {
    return draws;
  }

  /** Returns how many of those splits were the last before a leaf. */
  public int finalDraws() {
    return finalDraws;
  }

  Signal signal() {
    return signal;
  }

  @Override
  public String toString() {
    return "Exemplar[row=" + row + ", label=" + label + ", draws=" + draws + "]";
  }
}
