package org.proximityforest.neighbour;

import java.util.List;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;

/** Leave-one-out by measuring every pair under every setting, with the public scalar distance. */
final class PlainSearch {
  private PlainSearch() {}

  static List<Measure> grid(NeighbourSettings settings, References references, double gamma) {
    TunedMeasure measure = settings.measure();
    return measure
        .grid(
            settings.grid(),
            gamma,
            references.signals(),
            settings.seed(),
            Workers.of(Execution.onThreads(1)))
        .stream()
        .map(parameter -> measure.at(gamma, parameter))
        .toList();
  }

  static int[] count(References references, List<Measure> grid, Workers workers) {
    return grid.stream().mapToInt(measure -> count(references, measure, workers)).toArray();
  }

  private static int count(References references, Measure measure, Workers workers) {
    Distance distance =
        measure.kind() == Kind.ADTW
            ? Distances.adtw(measure.gamma(), measure.parameter())
            : Distances.dtw(measure.gamma(), measure.window());
    Signal[] signals = references.signals();
    double[][] table = new double[signals.length][signals.length];
    workers.forEach(
        signals.length,
        i -> {
          table[i][i] = Double.POSITIVE_INFINITY;
          for (int j = i + 1; j < signals.length; j++) {
            table[i][j] = between(distance, signals[i], signals[j]);
            table[j][i] = table[i][j];
          }
        });
    int correct = 0;
    for (int i = 0; i < signals.length; i++) {
      correct += references.classOf()[firstSmallest(table[i])] == references.classOf()[i] ? 1 : 0;
    }
    return correct;
  }

  static double between(Distance distance, Signal x, Signal y) {
    double sum = 0;
    for (int c = 0; c < x.channels(); c++) {
      sum += distance.between(x.channel(c), y.channel(c));
    }
    return sum;
  }

  static int firstSmallest(double[] values) {
    int first = 0;
    for (int i = 1; i < values.length; i++) {
      first = values[i] < values[first] ? i : first;
    }
    return first;
  }
}
