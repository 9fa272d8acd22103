package org.proximityforest.cli.answers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.proximityforest.cli.jobs.Batches;
import org.proximityforest.data.Series;
import org.proximityforest.internal.prediction.FamiliarityCheck;
import org.proximityforest.internal.prediction.SeriesCheck;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/** Asks a model about batch after batch, for no more than is wanted. */
public final class Answering {
  /** What is wanted of each series beside its label. */
  public record Wanted(
      boolean probabilities, boolean familiarity, OptionalDouble unknownBelow, boolean series) {}

  private final Classifier model;
  private final Wanted wanted;
  private final Set<Answers.Kind> kinds;
  private final SeriesCheck seriesCheck;
  private final FamiliarityCheck familiarityCheck;
  private long answered;

  public Answering(Classifier model, Wanted wanted, Consumer<String> warnings) {
    this.model = model;
    this.wanted = wanted;
    kinds = kinds(wanted.probabilities, wanted.familiarity || wanted.unknownBelow.isPresent());
    seriesCheck = new SeriesCheck(warnings);
    familiarityCheck = new FamiliarityCheck(warnings);
  }

  /** Returns what to ask a model for, to get the labels and perhaps more. */
  public static Set<Answers.Kind> kinds(boolean probabilities, boolean familiarity) {
    Answers.Kind votes = probabilities ? Answers.Kind.PROBABILITIES : Answers.Kind.LABELS;
    return familiarity ? Set.of(votes, Answers.Kind.FAMILIARITY) : Set.of(votes);
  }

  /** Returns how many series it has answered for. */
  public long answered() {
    return answered;
  }

  public List<Answer> answer(List<Batches.Item> batch, Execution execution) {
    List<Series> series = batch.stream().map(Batches.Item::series).toList();
    Answers said = model.answer(series, kinds, execution);
    seriesCheck.add(said);
    familiarityCheck.add(said);
    List<Prediction> predictions = wanted.probabilities ? said.predictions() : null;
    List<String> labels = said.labels();
    double[] familiarity = new double[series.size()];
    Arrays.fill(familiarity, Double.NaN);
    if (kinds.contains(Answers.Kind.FAMILIARITY)) {
      familiarity = said.familiarity();
    }
    List<Answer> answers = new ArrayList<>();
    for (int i = 0; i < series.size(); i++) {
      answers.add(
          new Answer(
              answered++,
              batch.get(i).origin(),
              labels.get(i),
              predictions == null ? null : predictions.get(i),
              familiarity[i],
              familiarity[i] < wanted.unknownBelow.orElse(0),
              wanted.series ? series.get(i) : null));
    }
    return answers;
  }

  /** Warns of what shows only over all batches. */
  public void finish() {
    familiarityCheck.finish();
  }
}
