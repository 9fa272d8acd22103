package org.proximityforest.internal.folds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;

/**
 * Deals whole recordings to folds. A class with fewer recordings than folds is cut into stretches,
 * since some fit would lack it.
 */
public final class RecordingFolds {
  public final int[] foldOfRow;

  /** The labels of the classes that were cut. */
  public final List<String> cutClasses = new ArrayList<>();

  /** Takes the recording of each series. */
  public RecordingFolds(Dataset data, List<String> recordings, int folds, long seed) {
    foldOfRow = new int[data.size()];
    Map<Integer, List<Integer>> rowsByClass =
        IntStream.range(0, data.size())
            .boxed()
            .collect(Collectors.groupingBy(data::classIndex, TreeMap::new, Collectors.toList()));
    BitSet whole = new BitSet();
    rowsByClass.forEach(
        (label, rows) -> {
          if (rows.stream().map(recordings::get).distinct().count() >= folds) {
            rows.forEach(whole::set);
          } else {
            cutClasses.add(data.classes().get(label));
            cut(data, rows, folds);
          }
        });
    int[] rows = whole.stream().toArray();
    if (rows.length > 0) {
      int[] dealt =
          GroupFolds.deal(
              data.select(rows),
              Arrays.stream(rows).mapToObj(recordings::get).toList(),
              folds,
              seed);
      for (int i = 0; i < rows.length; i++) {
        foldOfRow[rows[i]] = dealt[i];
      }
    }
  }

  private void cut(Dataset data, List<Integer> rows, int folds) {
    Map<String, Integer> firstRows = new HashMap<>();
    rows.forEach(row -> firstRows.putIfAbsent(data.origin(row).id(), row));
    rows.sort(
        Comparator.<Integer>comparingInt(row -> firstRows.getOrDefault(data.origin(row).id(), 0))
            .thenComparingLong(row -> data.origin(row).start()));
    for (int turn = 0; turn < rows.size(); turn++) {
      foldOfRow[rows.get(turn)] = (int) ((long) turn * folds / rows.size());
    }
  }

  /** Returns the file of each series if there are at least so many files, and otherwise its id. */
  public static List<String> names(Dataset data, int leastFiles) {
    List<Origin> origins = IntStream.range(0, data.size()).mapToObj(data::origin).toList();
    List<String> files = origins.stream().map(Origin::file).toList();
    return new HashSet<>(files).size() >= leastFiles
        ? files
        : origins.stream().map(Origin::id).toList();
  }

  /** Returns whether no recording holds two classes. */
  public static boolean haveOneClassEach(Dataset data, List<String> recordings) {
    Map<String, Integer> classes = new HashMap<>();
    return IntStream.range(0, data.size())
        .allMatch(
            row ->
                classes.computeIfAbsent(recordings.get(row), name -> data.classIndex(row))
                    == data.classIndex(row));
  }
}
