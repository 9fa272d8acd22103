package org.proximityforest.study.internal;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proximityforest.data.DataException;
import org.proximityforest.study.internal.statistics.Comparison;

/**
 * All that a report shows.
 *
 * @param columns the measured classifiers, then any published ones
 * @param datasets those with results from every measured classifier
 * @param resampleIds those behind the accuracies on each dataset
 * @param notes what was left out, and why
 */
public record Summary(
    List<Column> columns,
    List<String> datasets,
    Map<String, Set<Integer>> resampleIds,
    double noise,
    List<String> notes) {
  /** Returns a copy with published columns added. */
  public Summary with(List<Column> published) {
    List<Column> all = new ArrayList<>(columns);
    List<String> allNotes = new ArrayList<>(notes);
    for (Column column : published.stream().map(one -> one.matchedTo(resampleIds)).toList()) {
      if (datasets.stream().allMatch(dataset -> Double.isNaN(column.accuracy(dataset)))) {
        allNotes.add(column.name() + " is left out: it has none of these datasets");
      } else {
        all.add(column);
      }
    }
    List<String> common = commonDatasets(all);
    if (all.size() == columns.size() || common.isEmpty()) {
      throw new DataException(
          "no dataset of these results is in every column of the table; check the names of the"
              + " datasets, or pick columns with `columns`");
    }
    if (common.size() < datasets.size()) {
      allNotes.add(
          "means, ranks, tests and figures cover the %s of %s datasets that every column has"
              .formatted(common.size(), datasets.size()));
    }
    if (noise > 0 || resamples().getMax() > 1) {
      allNotes.add("the table's figures may be for other splits, or for data without noise");
    }
    return new Summary(all, datasets, resampleIds, noise, allNotes);
  }

  /** Returns the datasets that every column has, on which all statistics rest. */
  public List<String> commonDatasets() {
    return commonDatasets(columns);
  }

  private List<String> commonDatasets(List<Column> of) {
    return datasets.stream()
        .filter(dataset -> of.stream().noneMatch(c -> Double.isNaN(c.accuracy(dataset))))
        .toList();
  }

  /** Returns the fewest and the most resamples behind an accuracy. */
  public IntSummaryStatistics resamples() {
    return datasets.stream().mapToInt(d -> columns.get(0).resamples(d).size()).summaryStatistics();
  }

  /** Computes the statistics, in which a classifier is known by its position among the columns. */
  public Comparison compare() {
    List<String> common = commonDatasets();
    return Comparison.of(
        columns.stream()
            .map(
                column ->
                    common.stream()
                        .mapToDouble(dataset -> column.unrounded(dataset, columns))
                        .toArray())
            .toArray(double[][]::new));
  }
}
