package org.proximityforest.neighbour;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.Penalties;

/** The distances that differ only in γ and in one parameter, if they have one. */
enum TunedMeasure {
  DIRECT("sqed"),
  FULL_DTW("dtw-full"),
  DTW("dtw"),
  ADTW("adtw");

  /** The name that the measure has in a forest's pool. */
  final String measureName;

  TunedMeasure(String measureName) {
    this.measureName = measureName;
  }

  boolean hasParameter() {
    return this == DTW || this == ADTW;
  }

  Measure at(double gamma, double parameter) {
    return switch (this) {
      case DIRECT -> Measure.dtw(gamma, 0);
      case FULL_DTW -> Measure.dtw(gamma, Measure.NO_WINDOW);
      case DTW -> Measure.dtw(gamma, (int) parameter);
      case ADTW -> Measure.adtw(gamma, parameter);
    };
  }

  OptionalInt window(double parameter) {
    return this == DTW ? OptionalInt.of((int) parameter) : OptionalInt.empty();
  }

  OptionalDouble penalty(double parameter) {
    return this == ADTW ? OptionalDouble.of(parameter) : OptionalDouble.empty();
  }

  /** Returns the parameters to try, in an order along which no distance ever falls. */
  List<Double> grid(int steps, double gamma, Signal[] signals, long seed, Workers workers) {
    return switch (this) {
      case DIRECT, FULL_DTW -> List.of(0.0);
      case DTW -> windows(steps, signals);
      case ADTW -> penalties(steps, gamma, signals, seed, workers);
    };
  }

  /** Picks from equally good parameters, given in the grid's order. */
  double breakTie(List<Double> best) {
    int size = best.size();
    return this == ADTW ? (best.get((size - 1) / 2) + best.get(size / 2)) / 2 : best.get(size - 1);
  }

  private static List<Double> windows(int steps, Signal[] signals) {
    long length = 0;
    for (Signal signal : signals) {
      length = Math.max(length, signal.length());
    }
    List<Double> windows = new ArrayList<>();
    // A window of length − 1 already allows every cell.
    for (long step = 0, window = -1; step < steps && window < length - 1; step++) {
      window = Math.max(window + 1, (step * length + steps - 1) / steps);
      windows.add((double) window);
    }
    Collections.reverse(windows);
    return windows;
  }

  private static List<Double> penalties(
      int steps, double gamma, Signal[] signals, long seed, Workers workers) {
    int channels = signals[0].channels();
    double scale = 0;
    for (int channel = 0; channel < channels; channel++) {
      scale +=
          Penalties.scale(signals, channel, gamma, /* onDerivative= */ false, seed, workers)
              / channels;
    }
    List<Double> penalties = new ArrayList<>();
    for (int step = 1; step <= steps; step++) {
      penalties.add(Penalties.at(step, steps, scale));
    }
    return penalties;
  }
}
