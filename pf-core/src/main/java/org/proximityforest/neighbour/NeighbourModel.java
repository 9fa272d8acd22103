package org.proximityforest.neighbour;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proximityforest.data.Series;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.Metric;
import org.proximityforest.internal.search.NearestSearch;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;
import org.proximityforest.model.TrainingSeries;

/**
 * All that a trained nearest-neighbour classifier holds. Nothing in it changes.
 *
 * @param choices one for each γ of the settings, in their order
 * @param chosen the one of them that predicts
 */
record NeighbourModel(
    NeighbourSettings settings, References references, List<Choice> choices, Choice chosen) {

  /** The queries that a thread searches for together: enough to fill the lanes. */
  private static final int MAX_BLOCK = 16;

  /** Makes blocks smaller where the references are very many, to bound a search's memory. */
  private static final int PAIRS_PER_BLOCK = 1 << 18;

  List<Prediction> predict(List<Series> series, Execution execution) {
    Metric.Elastic metric = metric();
    Workers workers = Workers.of(execution);
    workers.expect(references.cells(metric.measure().window()) * series.size());
    Progress progress = new Progress(execution.listener(), series.size());
    Prediction[] predictions = new Prediction[series.size()];
    int block = Math.max(1, Math.min(MAX_BLOCK, PAIRS_PER_BLOCK / references.size()));
    workers.forEach(
        (series.size() + block - 1) / block,
        index -> {
          int first = index * block;
          List<Series> part = series.subList(first, Math.min(series.size(), first + block));
          Signal[] queries = references.preparer().prepare(part, first);
          int[] nearest =
              NearestSearch.find(
                  metric, queries, references.signals(), (query, ties) -> 0, workers);
          for (int q = 0; q < nearest.length; q++) {
            predictions[first + q] = certainty(references.classOf()[nearest[q]]);
          }
          progress.advance(nearest.length);
        });
    return List.copyOf(Arrays.asList(predictions));
  }

  Optional<TrainingSeries> nearest(Series series, int classIndex) {
    Signal[] query = {references.preparer().prepare(series, 0)};
    int[] rows =
        IntStream.range(0, references.size())
            .filter(row -> references.classOf()[row] == classIndex)
            .toArray();
    if (rows.length == 0) {
      return Optional.empty();
    }
    Signal[] signals =
        Arrays.stream(rows).mapToObj(row -> references.signals()[row]).toArray(Signal[]::new);
    Workers workers = Workers.of(Execution.onThreads(1));
    int found = NearestSearch.find(metric(), query, signals, (q, ties) -> 0, workers)[0];
    String label = references.classes().get(classIndex);
    return Optional.of(new TrainingSeries(rows[found], label, signals[found].toSeries()));
  }

  private Metric.Elastic metric() {
    Measure measure = settings.measure().at(chosen.gamma(), chosen.parameter());
    int[] channels = IntStream.range(0, references.preparer().shape().channels()).toArray();
    return new Metric.Elastic(measure, /* onDerivative= */ false, channels);
  }

  private Prediction certainty(int classIndex) {
    double[] probabilities = new double[references.classes().size()];
    probabilities[classIndex] = 1;
    return Prediction.of(references.classes(), probabilities);
  }
}
