package org.proximityforest.evaluation;

import static org.proximityforest.data.internal.Quotes.quote;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.folds.GroupFolds;
import org.proximityforest.internal.folds.Overlaps;
import org.proximityforest.internal.folds.RecordingFolds;
import org.proximityforest.internal.random.RandomStream;

/**
 * An immutable division of a dataset into folds, each to be tested by a model trained on the rest.
 *
 * <pre>{@code
 * CrossValidation validation = CrossValidation.of(data, 10, 1);
 * List<Evaluation> results = new ArrayList<>();
 * for (int fold = 0; fold < validation.folds(); fold++) {
 *   results.add(Evaluation.of(trainer.fit(validation.train(fold)), validation.test(fold)));
 * }
 * double accuracy = Evaluation.pooled(results).accuracy();
 * }</pre>
 *
 * @since 1.0
 */
public final class CrossValidation {
  /**
   * How series are dealt to the folds. Later releases may add other ways.
   *
   * @since 1.1
   */
  public enum Method {
    /** Each series by itself, with the classes spread evenly. */
    STRATIFIED,
    /** The series of a group stay in one fold. */
    GROUPS,
    /** The series of a file, or the windows of a recording, stay in one fold. */
    RECORDINGS,
    /**
     * A fold is one stretch of the only recording, or of each class. No window that overlaps it is
     * trained on.
     */
    STRETCHES
  }

  /** Up to this share, copies can hardly move an accuracy. */
  private static final double RARE_COPIES = 0.01;

  private final Method method;
  private final Dataset data;
  private final int folds;
  private final int[] foldOfRow;
  private final List<String> notes = new ArrayList<>();

  private CrossValidation(Method method, Dataset data, int folds, int[] foldOfRow) {
    this.method = method;
    this.data = data;
    this.folds = folds;
    this.foldOfRow = foldOfRow;
  }

  /**
   * Divides data so that no test series has a close relative in training: by its groups if it has
   * any; else by its files or recordings, if those hold several series each, or into stretches of
   * the only one; else as {@link #stratified} does. A class with fewer recordings than folds is
   * split into stretches.
   *
   * @param data the labelled series
   * @param folds the number of folds
   * @param seed any number; the same one gives the same draws
   * @return the folds
   * @throws IllegalArgumentException if there are fewer than 2 folds, or more than can be filled
   * @since 1.1
   */
  public static CrossValidation of(Dataset data, int folds, long seed) {
    List<Origin> origins = IntStream.range(0, data.size()).mapToObj(data::origin).toList();
    if (origins.stream().anyMatch(origin -> !origin.group().isEmpty())) {
      return byGroup(data, origins.stream().map(Origin::group).toList(), folds, seed);
    }
    List<String> recordings = RecordingFolds.names(data, 2);
    long count = recordings.stream().distinct().count();
    if (data.windowing().isPresent()) {
      return count > 1 ? byRecording(data, recordings, folds, seed) : stretches(data, folds);
    }
    boolean filesHoldSeveral =
        count > 1 && count < data.size() && recordings.get(0).equals(origins.get(0).file());
    return filesHoldSeveral
        ? byRecording(data, recordings, folds, seed)
        : stratified(data, folds, seed);
  }

  /**
   * Divides data whose labels are numbers to predict. Relatives stay together as in {@link #of},
   * and other series are dealt at random.
   *
   * @param data the series with their targets
   * @param folds the number of folds
   * @param seed any number; the same one gives the same draws
   * @return the folds
   * @throws IllegalArgumentException if there are fewer than 2 folds, or more than can be filled
   * @since 1.3
   */
  public static CrossValidation forRegression(Dataset data, int folds, long seed) {
    Dataset blank = Folds.asOneClass(data);
    long recordings = RecordingFolds.names(blank, 2).stream().distinct().count();
    CrossValidation dealt = of(blank, folds, seed);
    if (dealt.method == Method.STRETCHES && recordings > 1) {
      requireFolds(folds, recordings, "recordings");
    }
    return new CrossValidation(dealt.method, data, folds, dealt.foldOfRow);
  }

  private static CrossValidation byGroup(Dataset data, List<String> groups, int folds, long seed) {
    requireFolds(folds, groups.stream().distinct().count(), "groups");
    CrossValidation validation =
        new CrossValidation(Method.GROUPS, data, folds, GroupFolds.deal(data, groups, folds, seed));
    List<String> confined = validation.classesInOneFold();
    if (!confined.isEmpty()) {
      validation.notes.add(
          "the groups leave all series of "
              + quote(confined)
              + " in one fold, whose model cannot know them");
    }
    return validation;
  }

  private List<String> classesInOneFold() {
    Map<String, Integer> foldOfClass = new LinkedHashMap<>();
    int several = -1;
    IntStream.range(0, data.size())
        .forEach(
            row ->
                foldOfClass.merge(
                    data.label(row), foldOfRow[row], (a, b) -> a.equals(b) ? a : several));
    foldOfClass.values().removeIf(fold -> fold == several);
    return List.copyOf(foldOfClass.keySet());
  }

  private static CrossValidation byRecording(
      Dataset data, List<String> recordings, int folds, long seed) {
    long count = recordings.stream().distinct().count();
    if (folds > count && !RecordingFolds.haveOneClassEach(data, recordings)) {
      List<String> ids = RecordingFolds.names(data, Integer.MAX_VALUE);
      boolean windows = data.windowing().isPresent();
      if (windows && ids.stream().distinct().count() < folds) {
        requireFolds(folds, count, "recordings");
      }
      CrossValidation spread =
          windows ? byRecording(data, ids, folds, seed) : stratified(data, folds, seed);
      spread.notes.add(
          "with more folds than its "
              + count
              + " files, each file is spread over the folds, which flatters the accuracy; take no more `folds` than files");
      return spread;
    }
    requireFolds(folds, data.size(), "series");
    RecordingFolds dealt = new RecordingFolds(data, recordings, folds, seed);
    CrossValidation validation =
        new CrossValidation(
            dealt.cutClasses.size() == data.classes().size() ? Method.STRETCHES : Method.RECORDINGS,
            data,
            folds,
            dealt.foldOfRow);
    if (!dealt.cutClasses.isEmpty()) {
      validation.notes.add(
          "with fewer recordings than folds, "
              + quote(dealt.cutClasses)
              + (dealt.cutClasses.size() > 1 ? " are" : " is")
              + " split into stretches; expect a lower accuracy on a new recording");
    }
    return validation.checked();
  }

  private CrossValidation checked() {
    for (int fold = 0; fold < folds; fold++) {
      if (rows(fold, true).findAny().isEmpty()) {
        throw new IllegalArgumentException(
            "the classes have too few series to fill " + folds + " folds");
      }
      if (trainingRows(fold).length == 0) {
        throw new IllegalArgumentException(
            "the windows overlap so much that a fold leaves none to train on; take more folds or a longer recording");
      }
    }
    return this;
  }

  private static CrossValidation stretches(Dataset data, int folds) {
    requireFolds(folds, data.size(), "windows");
    int[] rows = IntStream.range(0, data.size()).toArray();
    IntArrays.mergeSort(
        rows, (a, b) -> Long.compare(data.origin(a).start(), data.origin(b).start()));
    int[] foldOfRow = new int[rows.length];
    for (int turn = 0; turn < rows.length; turn++) {
      foldOfRow[rows[turn]] = (int) ((long) turn * folds / rows.length);
    }
    return new CrossValidation(Method.STRETCHES, data, folds, foldOfRow).checked();
  }

  private static void requireFolds(int folds, long most, String things) {
    if (folds < 2 || folds > most) {
      throw new IllegalArgumentException(
          "folds must be at least 2 and at most the number of "
              + things
              + " ("
              + most
              + "), but is "
              + folds);
    }
  }

  /**
   * Deals the series of each class to the folds in a random order that the seed decides. The folds'
   * sizes differ by at most 1, and so do their counts of any one class.
   *
   * @param data the labelled series
   * @param folds the number of folds
   * @param seed any number; the same one gives the same draws
   * @return the folds
   * @throws IllegalArgumentException if there are fewer than 2 folds, or more folds than series
   */
  public static CrossValidation stratified(Dataset data, int folds, long seed) {
    requireFolds(folds, data.size(), "series");
    int[] rows = IntStream.range(0, data.size()).toArray();
    RandomStream.of(seed).shuffle(rows);
    IntArrays.mergeSort(rows, (a, b) -> Integer.compare(data.classIndex(a), data.classIndex(b)));
    int[] foldOfRow = new int[rows.length];
    for (int turn = 0; turn < rows.length; turn++) {
      foldOfRow[rows[turn]] = turn % folds;
    }
    return new CrossValidation(Method.STRATIFIED, data, folds, foldOfRow);
  }

  /**
   * {@return how the series were dealt}
   *
   * @since 1.1
   */
  public Method method() {
    return method;
  }

  /**
   * {@return what makes these folds less telling than they seem, for people to read}
   *
   * @since 1.2
   */
  public List<String> notes() {
    long parted = method == Method.STRATIFIED ? copiesInOtherFolds() : 0;
    List<String> all = new ArrayList<>(notes);
    if (parted > RARE_COPIES * data.size()) {
      all.add(
          parted
              + " series have an exact copy in another fold, which flatters the accuracy; remove the copies");
    }
    return List.copyOf(all);
  }

  private long copiesInOtherFolds() {
    Map<Series, Integer> firstFolds = new HashMap<>();
    return IntStream.range(0, data.size())
        .filter(
            row ->
                firstFolds.computeIfAbsent(data.series(row), one -> foldOfRow[row])
                    != foldOfRow[row])
        .count();
  }

  /** {@return the number of folds} */
  public int folds() {
    return folds;
  }

  /**
   * {@return the series outside a fold, in their original order} Folds count from 0.
   *
   * @param fold the fold's number
   */
  public Dataset train(int fold) {
    return data.select(trainingRows(fold));
  }

  /**
   * {@return the series of a fold, in their original order} Folds count from 0.
   *
   * @param fold the fold's number
   */
  public Dataset test(int fold) {
    return data.select(rows(fold, true).toArray());
  }

  private IntStream rows(int fold, boolean inside) {
    Objects.checkIndex(fold, folds);
    return IntStream.range(0, data.size()).filter(row -> (foldOfRow[row] == fold) == inside);
  }

  /** Leaves out the windows that share a time step with a test window of their recording. */
  private int[] trainingRows(int fold) {
    if (method == Method.STRATIFIED) {
      return rows(fold, false).toArray();
    }
    Overlaps overlaps = new Overlaps(data, rows(fold, true));
    return rows(fold, false).filter(row -> !overlaps.includes(row)).toArray();
  }
}
