package org.proximityforest.cli.answers;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.proximityforest.cli.jobs.Batches;
import org.proximityforest.cli.jobs.FamiliarityCheck;
import org.proximityforest.data.Series;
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
  private final FamiliarityCheck check;
  private long answered;

  public Answering(Classifier model, Wanted wanted, FamiliarityCheck check) {
    this.model = model;
    this.wanted = wanted;
    this.check = check;
  }

  /** Returns how many series it has answered for. */
  public long answered() {
    return answered;
  }

  public List<Answer> answer(List<Batches.Item> batch, Execution execution) {
    List<Series> series = batch.stream().map(Batches.Item::series).toList();
    List<Prediction> predictions = wanted.probabilities ? model.predict(series, execution) : null;
    List<String> labels =
        predictions == null
            ? model.labels(series, execution)
            : Lists.transform(predictions, Prediction::label);
    double[] familiarity = new double[series.size()];
    Arrays.fill(familiarity, Double.NaN);
    if (wanted.familiarity || wanted.unknownBelow.isPresent()) {
      familiarity = model.familiarity(series, execution.reportingTo((done, total) -> {}));
      check.add(model, familiarity);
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
}
