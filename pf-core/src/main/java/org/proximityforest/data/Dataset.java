package org.proximityforest.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.proximityforest.data.internal.Labels;

/**
 * Immutable labelled series, all with the same number of channels. Their lengths may differ.
 *
 * <p>A label is text. Spellings of one number ({@code 1}, {@code 1.0}, {@code 1.0e+00}) are one
 * class, named in the plainest way; all other labels stay as written.
 *
 * @since 1.0
 */
public final class Dataset {
  private final List<Series> series;
  private final List<String> classes;
  private final int[] classIndices;

  private Dataset(List<Series> series, List<String> classes, int[] classIndices) {
    this.series = series;
    this.classes = classes;
    this.classIndices = classIndices;
  }

  /**
   * {@return a dataset of one-channel series, one for each row of {@code values}}
   *
   * @param values a row for each series
   * @param labels the label of each series
   * @throws DataException if there are no rows, or not one label for each
   */
  public static Dataset of(double[][] values, String... labels) {
    return of(Arrays.stream(values).map(Series::of).toList(), List.of(labels));
  }

  /**
   * {@return a dataset of the series with their labels}
   *
   * @param series the series
   * @param labels the label of each series
   * @throws DataException if there are no series, not one label for each, or channel counts differ
   */
  public static Dataset of(List<Series> series, List<String> labels) {
    List<Series> rows = List.copyOf(series);
    checkShape(rows, labels.size());
    Map<String, String> classBySpelling = new HashMap<>();
    for (String label : labels) {
      if (!classBySpelling.containsKey(label)) {
        classBySpelling.put(label, Labels.canonical(label));
      }
    }
    TreeSet<String> sorted = new TreeSet<>(Labels.ORDER);
    sorted.addAll(classBySpelling.values());
    Map<String, Integer> indexByClass = new HashMap<>();
    for (String name : sorted) {
      indexByClass.put(name, indexByClass.size());
    }
    int[] classIndices = new int[rows.size()];
    int row = 0;
    for (String label : labels) {
      classIndices[row++] = indexByClass.getOrDefault(classBySpelling.get(label), -1);
    }
    return new Dataset(rows, List.copyOf(sorted), classIndices);
  }

  private static void checkShape(List<Series> series, int labelCount) {
    if (series.isEmpty()) {
      throw new DataException("a dataset needs at least one series");
    }
    if (series.size() != labelCount) {
      throw new DataException(series.size() + " series came with " + labelCount + " labels");
    }
    for (int i = 1; i < series.size(); i++) {
      if (series.get(i).channels() != series.get(0).channels()) {
        throw new DataException(
            "series "
                + i
                + " has "
                + series.get(i).channels()
                + " channels, but series 0 has "
                + series.get(0).channels());
      }
    }
  }

  /** {@return the order of {@link #classes()}: numbers by value, then other text} */
  public static Comparator<String> labelOrder() {
    return Labels.ORDER;
  }

  /** {@return the number of series} */
  public int size() {
    return series.size();
  }

  /** {@return all the series, in order} */
  public List<Series> series() {
    return series;
  }

  /**
   * {@return the series at an index, counted from 0}
   *
   * @param index the series' position, counted from 0
   */
  public Series series(int index) {
    return series.get(index);
  }

  /**
   * {@return the label of the series at an index}
   *
   * @param index the series' position, counted from 0
   */
  public String label(int index) {
    return classes.get(classIndices[index]);
  }

  /** {@return the distinct labels in label order: numbers by value, then other text} */
  public List<String> classes() {
    return classes;
  }

  /**
   * {@return the position in {@link #classes()} of the label of the series at an index}
   *
   * @param index the series' position, counted from 0
   */
  public int classIndex(int index) {
    return classIndices[index];
  }

  /**
   * {@return a dataset of the series at the given indices, in that order}
   *
   * @param indices the positions, counted from 0
   */
  public Dataset select(int... indices) {
    List<Series> rows = new ArrayList<>(indices.length);
    List<String> labels = new ArrayList<>(indices.length);
    for (int index : indices) {
      rows.add(series(index));
      labels.add(label(index));
    }
    return of(rows, labels);
  }

  /** {@return the number of channels and the range of lengths} */
  public Shape shape() {
    int shortest = Integer.MAX_VALUE;
    int longest = 0;
    for (Series row : series) {
      shortest = Math.min(shortest, row.length());
      longest = Math.max(longest, row.length());
    }
    return new Shape(series.get(0).channels(), shortest, longest);
  }

  @Override
  public String toString() {
    return "Dataset[size=" + size() + ", classes=" + classes.size() + ", " + shape() + "]";
  }
}
