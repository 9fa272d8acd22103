package org.proximityforest.neighbour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;

/** The paper's rules for choosing a parameter for each γ, and then a γ. */
final class Tuner {
  private Tuner() {}

  /**
   * Returns the best parameter for a γ.
   *
   * @param leaveOneOut counts the series classified correctly under each of some measures
   */
  static Choice tune(
      NeighbourSettings settings,
      References references,
      double gamma,
      Workers workers,
      Function<List<Measure>, int[]> leaveOneOut) {
    TunedMeasure measure = settings.measure();
    List<Double> grid =
        measure.grid(settings.grid(), gamma, references.signals(), settings.seed(), workers);
    int[] correct =
        leaveOneOut.apply(grid.stream().map(value -> measure.at(gamma, value)).toList());
    int most = Arrays.stream(correct).max().orElseThrow();
    List<Double> best = new ArrayList<>();
    for (int i = 0; i < correct.length; i++) {
      if (correct[i] == most) {
        best.add(grid.get(i));
      }
    }
    return new Choice(gamma, measure.breakTie(best), most);
  }

  /** Returns the median of the best, given by rising γ; of two middle ones, that nearer 1. */
  static Choice choose(List<Choice> choices) {
    int most = choices.stream().mapToInt(Choice::correct).max().orElseThrow();
    List<Choice> best = choices.stream().filter(choice -> choice.correct() == most).toList();
    Choice below = best.get((best.size() - 1) / 2);
    Choice above = best.get(best.size() / 2);
    return Math.abs(above.gamma() - 1) < Math.abs(below.gamma() - 1) ? above : below;
  }
}
