package org.proximityforest.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.RecordingMoments;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.data.internal.plan.PlanText;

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

  private final Background background;

  /** What is known of the series beside their values and labels. */
  record Background(
      List<Origin> origins,
      @Nullable Windowing windowing,
      Map<String, String> description,
      String reading,
      String labelType) {
    Background with(List<Origin> others) {
      return new Background(others, windowing, description, reading, labelType);
    }
  }

  private Dataset(
      List<Series> series, List<String> classes, int[] classIndices, Background background) {
    this.background = background;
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
   * @throws DataException if there are no series, not one label for each, or their channels differ
   *     in number or names
   */
  public static Dataset of(List<Series> series, List<String> labels) {
    Map<String, String> classBySpelling = new HashMap<>();
    List<String> classes = new ArrayList<>(labels.size());
    for (String label : labels) {
      classes.add(classBySpelling.computeIfAbsent(label, Labels::canonical));
    }
    return ofExactLabels(series, classes);
  }

  /**
   * {@return a dataset in which labels are one class only if they are the same text} So {@code 1.1}
   * and {@code 1.10} are two.
   *
   * @param series the series
   * @param labels the label of each series
   * @throws DataException as {@link #of(List, List)} does
   * @since 1.1
   */
  public static Dataset ofExactLabels(List<Series> series, List<String> labels) {
    return of(
        series,
        labels,
        new Background(Collections.nCopies(series.size(), Origin.UNKNOWN), null, Map.of(), "", ""));
  }

  static Dataset of(List<Series> series, List<String> exactLabels, Background background) {
    checkShape(List.copyOf(series), exactLabels.size());
    List<String> sorted = Labels.sorted(exactLabels);
    Map<String, Integer> indexByClass = new HashMap<>();
    for (String name : sorted) {
      indexByClass.put(name, indexByClass.size());
    }
    int[] classIndices = new int[series.size()];
    int row = 0;
    for (String label : exactLabels) {
      classIndices[row++] = indexByClass.getOrDefault(label, -1);
    }
    return new Dataset(withChannelsAlike(series), sorted, classIndices, background);
  }

  /**
   * Puts all channels in the order of the first series that names them. Series of no known
   * recording are taken for one.
   */
  private static List<Series> withChannelsAlike(List<Series> series) {
    List<String> names = List.of();
    for (Series one : series) {
      names = names.isEmpty() ? one.channelNames() : names;
    }
    RecordingMoments recording = new RecordingMoments();
    List<Series> rows = new ArrayList<>(series.size());
    for (Series one : series) {
      Optional<String> mismatch = ChannelNames.mismatch(names, one.channelNames());
      if (mismatch.isPresent()) {
        throw new DataException(
            "unlike those before it, series " + rows.size() + " " + mismatch.get());
      }
      Series matched = one.matchedTo(names);
      rows.add(SeriesArrays.moments(matched) == null ? matched.addedTo(recording) : matched);
    }
    return List.copyOf(rows);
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
    List<Origin> origins = new ArrayList<>(indices.length);
    for (int index : indices) {
      origins.add(origin(index));
      rows.add(series(index));
      labels.add(label(index));
    }
    return of(
        rows,
        labels,
        new Background(origins, background.windowing, Map.of(), reading(), labelType()));
  }

  /**
   * {@return the names of the channels, or none if they go by position}
   *
   * @since 1.1
   */
  public List<String> channelNames() {
    return series(0).channelNames();
  }

  /**
   * {@return where the series at an index comes from}
   *
   * @param index the series' position, counted from 0
   * @since 1.1
   */
  public Origin origin(int index) {
    return background.origins.get(index);
  }

  /**
   * {@return how the series were cut from recordings, if they were}
   *
   * @since 1.1
   */
  public Optional<Windowing> windowing() {
    return Optional.ofNullable(background.windowing);
  }

  /**
   * {@return how its file was understood, as {@link SeriesReader#description()} tells it, or
   * nothing if it was not read from one}
   *
   * @since 1.1
   */
  public Map<String, String> description() {
    return background.description;
  }

  /**
   * {@return how its file was read, for {@link ReadOptions#remembering}} The text is not meant for
   * people. It is empty if there is nothing to remember, as of a file of the UCR archive.
   *
   * @since 1.2
   */
  public String reading() {
    return background.reading;
  }

  /**
   * Says which series belong together, such as those of one person. Cross-validation keeps a group
   * in one fold, {@code pf-hybrid2} holds whole groups out, and normalising by recording goes by
   * them.
   *
   * @param groups the group of each series
   * @return a copy with those groups
   * @throws DataException if there is not one for each series
   * @since 1.1
   */
  public Dataset withGroups(List<String> groups) {
    if (groups.size() != size()) {
      throw new DataException(size() + " series came with " + groups.size() + " groups");
    }
    List<Origin> origins = new ArrayList<>(size());
    List<Series> rows = new ArrayList<>(size());
    Map<String, RecordingMoments> recordings = new HashMap<>();
    for (String group : groups) {
      rows.add(
          series(rows.size())
              .addedTo(recordings.computeIfAbsent(group, key -> new RecordingMoments())));
      origins.add(origin(origins.size()).inGroup(Objects.requireNonNull(group)));
    }
    return new Dataset(List.copyOf(rows), classes, classIndices, background.with(origins));
  }

  /**
   * Says where series that were cut or read elsewhere come from, so that {@code pf-hybrid2} and
   * cross-validation keep relatives together, and a model remembers the window. What a series is
   * normalised by stays as it is: see {@link #withGroups} and {@link Series#ofOneRecording}.
   *
   * @param origins the origin of each series
   * @param windowing how they were cut from recordings, or null if they were not
   * @param reading the {@link #reading()} of the dataset that they were read as, or ""
   * @return a changed copy
   * @throws IllegalArgumentException if there is not one origin for each series, or the reading is
   *     any other text
   * @since 1.3
   */
  public Dataset withOrigins(List<Origin> origins, @Nullable Windowing windowing, String reading) {
    if (origins.size() != size()) {
      throw new DataException(size() + " series came with " + origins.size() + " origins");
    }
    // Refuses a faulty text now, and not when the model is loaded.
    PlanText.read(reading);
    return new Dataset(
        series,
        classes,
        classIndices,
        new Background(List.copyOf(origins), windowing, description(), reading, labelType()));
  }

  /**
   * Names the type that the labels had before they became text. A model stores it, and nothing
   * depends on it.
   *
   * @param type such as {@code bool}, in the words of whoever will load the model; or ""
   * @return a changed copy
   * @since 1.3
   */
  public Dataset withLabelType(String type) {
    return new Dataset(
        series,
        classes,
        classIndices,
        new Background(
            background.origins,
            background.windowing,
            description(),
            reading(),
            Objects.requireNonNull(type)));
  }

  /**
   * {@return what {@link #withLabelType} was given, or ""}
   *
   * @since 1.3
   */
  public String labelType() {
    return background.labelType;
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
