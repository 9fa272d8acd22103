package org.proximityforest.forest;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proximityforest.data.Series;
import org.proximityforest.forest.internal.explanation.Importance;
import org.proximityforest.forest.internal.explanation.NearestExemplars;
import org.proximityforest.forest.internal.tree.Descent;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.SplitCounts;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.forest.internal.tree.Voting;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.Prediction;

/**
 * Why a forest gave a series its label. At each split on its way down a tree the series follows the
 * nearest of some training series, the exemplars. An explanation is immutable. See {@link
 * ProximityForest#explain}.
 *
 * @since 1.0
 */
public final class Explanation {
  private final Forest forest;
  private final Signal query;
  private final int length;
  private final List<Descent> descents = new ArrayList<>();
  private final Map<Integer, Integer> winsByRow = new HashMap<>();
  private final Map<Integer, Integer> lastWinsByRow = new HashMap<>();

  Explanation(Forest forest, Series series) {
    this.forest = forest;
    length = series.length();
    Workers workers = Workers.of(Execution.onThreads(1));
    query = forest.prepare(List.of(series), 0, workers, scored -> {})[0];
    for (Tree tree : forest.trees()) {
      Descent descent = Descent.of(forest, tree, query, workers);
      descents.add(descent);
      List<Descent.Turn> turns = descent.turns();
      turns.forEach(turn -> winsByRow.merge(turn.row(), 1, Integer::sum));
      if (!turns.isEmpty()) {
        lastWinsByRow.merge(turns.get(turns.size() - 1).row(), 1, Integer::sum);
      }
    }
  }

  /** {@return the series as it was compared: after the model's preprocessing} */
  public Series series() {
    return query.toSeries();
  }

  /** {@return the votes, exactly as {@link ProximityForest#predict(Series)} gives them} */
  public Prediction prediction() {
    return Voting.of(forest, query, descents.stream().map(Descent::leaf).toList());
  }

  /**
   * {@return the class with the most votes after the predicted one, or empty if there is no other}
   * Of several, as when the vote is unanimous, it is the one with the {@linkplain
   * ProximityForest#nearest nearest} training series. A class without exemplars does not count.
   *
   * @since 1.1
   */
  public Optional<String> runnerUp() {
    double[] votes = prediction().probabilities();
    int winner = winner();
    double most =
        forest.exemplars().values().stream()
            .filter(exemplar -> exemplar.classIndex() != winner)
            .mapToDouble(exemplar -> votes[exemplar.classIndex()])
            .max()
            .orElse(0);
    Workers workers = Workers.of(Execution.onThreads(1));
    return NearestExemplars.of(forest, query, c -> c != winner && votes[c] == most, 1, workers)
        .stream()
        .findFirst()
        .map(row -> exemplar(row).label());
  }

  private int winner() {
    return forest.classes().indexOf(prediction().label());
  }

  /**
   * Measures how much each time step of each channel matters to the prediction. Stretches of the
   * series are replaced by those of training series of the {@linkplain #runnerUp runner-up}, and a
   * step matters as much as replacing it costs the predicted class of its lead.
   *
   * <p>The result depends on the model and the series alone. Each call computes it anew, at about
   * the cost of predicting a thousand series, or fewer if they are long.
   *
   * @param execution the threads to use, and who hears of the progress
   * @return for each channel of {@link #series()}, a number for each step: 1 where it matters most,
   *     and 0 where it does not favour the predicted class. All are 0 if no step does. After a
   *     spectrogram, the channels and steps are those of the series as it was given
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   * @since 1.1
   */
  public double[][] importance(Execution execution) {
    double[][] ofSignal =
        runnerUp()
            .map(forest.classes()::indexOf)
            .map(runnerUp -> Importance.of(forest, query, winner(), runnerUp, execution))
            .orElseGet(() -> new double[query.channels()][query.length()]);
    return Importance.scaled(forest.preparer().toSteps(ofSignal, length));
  }

  /** {@return every training series that won a split on its way, the most frequent first} */
  public List<Exemplar> exemplars() {
    return winsByRow.keySet().stream()
        .sorted()
        .map(this::exemplar)
        .sorted(
            comparingInt(Exemplar::splitsWon).thenComparingInt(Exemplar::lastSplitsWon).reversed())
        .toList();
  }

  /** {@return how many of the splits that the series met use each measure with each γ} */
  public List<MeasureCount> measureCounts() {
    List<Node.Split> splits =
        descents.stream().flatMap(one -> one.turns().stream()).map(Descent.Turn::split).toList();
    return SplitCounts.of(forest, splits);
  }

  /** {@return the number of trees} */
  public int trees() {
    return descents.size();
  }

  /**
   * {@return the splits that the series met in a tree, from the root down}
   *
   * @param tree counted from 0
   * @throws IndexOutOfBoundsException if there is no such tree
   */
  public List<Decision> path(int tree) {
    return descents.get(tree).turns().stream()
        .map(turn -> new Decision(turn, query, this::exemplar))
        .toList();
  }

  /**
   * {@return the vote of the leaf at the end of a {@linkplain #path path}}
   *
   * @param tree the tree's number, counted from 0
   * @throws IndexOutOfBoundsException if there is no such tree
   */
  public Prediction vote(int tree) {
    return Voting.of(forest, descents.get(tree).leaf());
  }

  private Exemplar exemplar(int row) {
    Forest.Exemplar stored = forest.exemplars().get(row);
    return new Exemplar(
        row,
        forest.classes().get(stored.classIndex()),
        stored.signal(),
        winsByRow.getOrDefault(row, 0),
        lastWinsByRow.getOrDefault(row, 0));
  }

  @Override
  public String toString() {
    return "Explanation[" + prediction() + "]";
  }
}
