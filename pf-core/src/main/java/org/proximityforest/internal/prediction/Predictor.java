package org.proximityforest.internal.prediction;

import static java.util.stream.Collectors.toSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.proximityforest.data.Series;
import org.proximityforest.data.internal.OrdinaryRange;
import org.proximityforest.internal.preprocessing.Adjustment;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.TrainedModel;

/** The way from series to answers that all kinds of classifier share. Safe for many threads. */
public final class Predictor {
  /** What differs between the kinds. */
  @FunctionalInterface
  public interface Pass {
    Results run(List<Series> series, Set<Answers.Kind> wanted, Execution execution);
  }

  /** Far coarser than rounding errors, and no ratio of whole numbers falls between two levels. */
  private static final double SHAPE_LEVELS = 1000 * Math.PI;

  final Preparer preparer;
  private final Set<Answers.Kind> offered;
  private final Pass pass;
  private final Supplier<Set<Long>> hashes;
  private final Supplier<List<OrdinaryRange>> ranges;

  /**
   * Takes the prepared training series that the model has kept.
   *
   * @param offered which of the leaves and the embedding it has
   */
  public Predictor(
      Preparer preparer, Iterable<Signal> exemplars, Set<Answers.Kind> offered, Pass pass) {
    this.preparer = preparer;
    this.offered = offered;
    hashes = Suppliers.memoize(() -> Streams.stream(exemplars).map(this::hash).collect(toSet()));
    this.pass = pass;
    ranges = Suppliers.memoize(() -> rangesOf(preparer, exemplars));
  }

  public Answers answer(
      TrainedModel model, List<Series> series, Set<Answers.Kind> wanted, Execution execution) {
    if (wanted.contains(Answers.Kind.FAMILIARITY)
        && !(model instanceof Classifier classifier && classifier.hasFamiliarity())) {
      throw new UnsupportedOperationException(
          "familiarity needs pf-hybrid2 with its views, but this model is " + model.name());
    }
    if (wanted.contains(Answers.Kind.LEAVES) && !offered.contains(Answers.Kind.LEAVES)) {
      throw new UnsupportedOperationException(
          "leaves and proximities need a forest, but this model is " + model.name());
    }
    if (wanted.contains(Answers.Kind.EMBEDDING) && !offered.contains(Answers.Kind.EMBEDDING)) {
      throw new UnsupportedOperationException(
          "an embedding needs a hybrid forest with its views, such as pf-hybrid2, but this model is "
              + model.name());
    }
    List<Series> given = List.copyOf(series);
    List<Series> placed = preparer.withRecordings(given);
    return new BatchAnswers(model, this, given, placed, pass.run(placed, wanted, execution));
  }

  /**
   * Estimates how many of some series were trained on. The model knows only the exemplars, each of
   * which stands for a share of the training series.
   */
  int trainingSeriesAmong(List<Series> series, int trainingSize) {
    Set<Long> known = hashes.get();
    long found =
        series.stream()
            .map(one -> hash(preparer.prepareUnchecked(one)))
            .filter(known::contains)
            .distinct()
            .count();
    return (int) Math.min(series.size(), found * trainingSize / Math.max(1, known.size()));
  }

  /**
   * A part of a recording is normalised a little differently from the whole, so only shape counts.
   */
  private long hash(Signal signal) {
    if (preparer.preprocessing().normalization() != Preprocessing.Normalization.RECORDING) {
      return signal.hash();
    }
    long hash = 0;
    for (int c = 0; c < preparer.shape().channels(); c++) {
      double[] values = signal.channel(c);
      double least = Doubles.min(values);
      double range = Doubles.max(values) - least;
      for (double value : values) {
        hash = RandomStream.combine(hash, Math.round(SHAPE_LEVELS * (value - least) / range));
      }
    }
    return hash;
  }

  /** Returns where each channel of a prepared training series lay, or none if that is unknown. */
  List<OrdinaryRange> ranges() {
    return ranges.get();
  }

  private static List<OrdinaryRange> rangesOf(Preparer preparer, Iterable<Signal> exemplars) {
    Adjustment adjustment = preparer.adjustment();
    List<OrdinaryRange> ranges = new ArrayList<>();
    for (int c = 0; c < preparer.shape().channels(); c++) {
      DoubleSummaryStatistics values = new DoubleSummaryStatistics();
      if (!adjustment.ranges().isEmpty() && !adjustment.centres()) {
        values.accept(adjustment.ranges().get(c).least());
        values.accept(adjustment.ranges().get(c).greatest());
      } else {
        for (Signal exemplar : exemplars) {
          Arrays.stream(exemplar.channel(c)).forEach(values);
        }
      }
      if (values.getCount() == 0) {
        return List.of();
      }
      ranges.add(new OrdinaryRange(values.getMin(), values.getMax()));
    }
    return List.copyOf(ranges);
  }
}
