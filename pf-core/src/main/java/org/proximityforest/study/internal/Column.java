package org.proximityforest.study.internal;

import com.google.common.collect.Maps;
import com.google.common.math.Stats;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.proximityforest.model.MeasureCount;

/** One classifier's figures by dataset: the means of stored results, or published accuracies. */
public final class Column {
  /** Figures with fewer are more likely exact than rounded. */
  private static final int FEWEST_DECIMALS = 3;

  private final String name;

  /** How far a published figure can be from the true one. */
  private final double rounding;

  private final String origin;
  private final Map<String, Double> accuracies;
  private final Map<String, List<Result>> results;

  /** Of a published classifier with several resamples, the accuracies on each. */
  private final List<Map<String, Double>> byResample;

  private Column(
      String name,
      String origin,
      Map<String, Double> accuracies,
      Map<String, List<Result>> results,
      List<Map<String, Double>> byResample) {
    this.byResample = byResample;
    this.name = name;
    this.origin = origin;
    this.accuracies = Map.copyOf(accuracies);
    this.results = Map.copyOf(results);
    rounding = results.isEmpty() ? roundingOf(accuracies) : 0;
  }

  static Column measured(Contender classifier, Map<String, List<Result>> results) {
    return new Column(
        classifier.name(),
        classifier.specification(),
        Maps.transformValues(results, resamples -> mean(resamples, Result::accuracy)),
        results,
        List.of());
  }

  public static Column published(String name, String origin, Map<String, Double> accuracies) {
    return new Column(name, origin, accuracies, Map.of(), List.of());
  }

  /** Its accuracies follow once it is {@linkplain #matchedTo matched} with measured results. */
  static Column publishedResamples(
      String name, String origin, List<Map<String, Double>> byResample) {
    return new Column(name, origin, Map.of(), Map.of(), byResample);
  }

  /** Returns the same figures under another name. */
  public Column named(String other) {
    return new Column(other, origin, accuracies, results, byResample);
  }

  boolean hasResamples() {
    return !byResample.isEmpty();
  }

  /** Returns the means over the resamples with these ids, for the datasets that have them all. */
  Column matchedTo(Map<String, Set<Integer>> idsByDataset) {
    Map<String, Double> means = new HashMap<>();
    idsByDataset.forEach(
        (dataset, ids) ->
            means.put(
                dataset,
                ids.stream()
                    .mapToDouble(
                        id ->
                            id < byResample.size()
                                ? byResample.get(id).getOrDefault(dataset, Double.NaN)
                                : Double.NaN)
                    .average()
                    .orElse(Double.NaN)));
    return hasResamples() ? published(name, origin, means) : this;
  }

  /** Returns what tables and figures call it. */
  public String name() {
    return name;
  }

  /** Returns the specification, or the table that the figures were taken from. */
  public String origin() {
    return origin;
  }

  /** Returns whether it comes from stored results, and so has times and choices. */
  public boolean isMeasured() {
    return !results.isEmpty();
  }

  /** Returns the accuracy on a dataset, or NaN if there is none. */
  public double accuracy(String dataset) {
    return accuracies.getOrDefault(dataset, Double.NaN);
  }

  /**
   * Returns the sample standard deviation of the accuracy over the resamples, or NaN without two.
   */
  public double deviation(String dataset) {
    Stats all = Stats.of(resamples(dataset).stream().mapToDouble(Result::accuracy));
    return all.count() < 2 ? Double.NaN : all.sampleStandardDeviation();
  }

  /**
   * Returns the accuracy to compare: that of a measured column if this published one is just it,
   * rounded. Otherwise rounding would turn ties into wins and losses.
   */
  public double unrounded(String dataset, List<Column> others) {
    double own = accuracy(dataset);
    return others.stream()
        .filter(Column::isMeasured)
        .map(other -> other.accuracy(dataset))
        .filter(other -> Math.abs(other - own) <= rounding)
        .min(Comparator.comparingDouble(other -> Math.abs(other - own)))
        .orElse(own);
  }

  private static double roundingOf(Map<String, Double> published) {
    int decimals =
        published.values().stream()
            .filter(Double::isFinite)
            .mapToInt(value -> BigDecimal.valueOf(value).scale())
            .max()
            .orElse(0);
    return decimals < FEWEST_DECIMALS ? 0 : 0.5001 * Math.pow(10, -decimals);
  }

  /** Returns the processor time to train once on each of the datasets; NaN if published. */
  public double trainSeconds(List<String> datasets) {
    return sum(datasets, Result::trainMillis) / 1000;
  }

  /** Returns the processor time to test once on each of the datasets; NaN if published. */
  public double testSeconds(List<String> datasets) {
    return sum(datasets, Result::testMillis) / 1000;
  }

  /** Returns the share of the choices that each γ had, every dataset weighing the same. */
  public SortedMap<Double, Double> gammaShares(List<String> datasets) {
    return shares(datasets, choice -> boxed(choice.gamma()));
  }

  /** Returns the share of the choices that each measure had, every dataset weighing the same. */
  public SortedMap<String, Double> measureShares(List<String> datasets) {
    return shares(datasets, choice -> Optional.of(choice.measure()));
  }

  private <K extends Comparable<K>> SortedMap<K, Double> shares(
      List<String> datasets, Function<MeasureCount, Optional<K>> keyOf) {
    SortedMap<K, Double> shares = new TreeMap<>();
    for (String dataset : datasets) {
      Map<K, Double> counts = new HashMap<>();
      for (Result result : resamples(dataset)) {
        for (MeasureCount choice : result.choices()) {
          keyOf.apply(choice).ifPresent(k -> counts.merge(k, (double) choice.count(), Double::sum));
        }
      }
      normalize(counts);
      counts.forEach((key, share) -> shares.merge(key, share, Double::sum));
    }
    normalize(shares);
    return shares;
  }

  private static <K> void normalize(Map<K, Double> counts) {
    double total = counts.values().stream().mapToDouble(count -> count).sum();
    counts.replaceAll((key, count) -> total == 0 ? 0 : count / total);
  }

  private static Optional<Double> boxed(OptionalDouble value) {
    return value.stream().boxed().findAny();
  }

  List<Result> resamples(String dataset) {
    return results.getOrDefault(dataset, List.of());
  }

  private double sum(List<String> datasets, ToDoubleFunction<Result> figure) {
    return datasets.stream().mapToDouble(dataset -> mean(resamples(dataset), figure)).sum();
  }

  private static double mean(List<Result> results, ToDoubleFunction<Result> figure) {
    return results.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }
}
