package org.proximityforest.internal.folds;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.random.RandomStream;

/**
 * A few folds of training series. A fit that judges a fold leaves out its series, and any window
 * that overlaps them.
 */
public final class Folds {
  /** What stays in one fold. Model files hold these positions. */
  public enum Unit {
    SERIES,
    STRETCHES,
    RECORDINGS,
    GROUPS
  }

  /** For series that have no relatives, of which each can be left out by itself. */
  public static final Folds NONE = new Folds(Unit.SERIES, 0, new int[0], new int[0]);

  public static final int MOST = 4;

  /** With fewer, a fit would see one group, and could not tell what is common to all. */
  private static final int LEAST_GROUPS = 3;

  /** Keeps this stream apart from those of trees and views. */
  private static final long STREAM = -5;

  public final Unit unit;
  public final int count;

  private final int[] foldOf;

  /** For each row, a bit for each fold whose fit leaves it out. */
  private final int[] leftOutOf;

  private Folds(Unit unit, int count, int[] foldOf, int[] leftOutOf) {
    this.unit = unit;
    this.count = count;
    this.foldOf = foldOf;
    this.leftOutOf = leftOutOf;
  }

  /** Deals unrelated series in random order. */
  public static Folds random(int series, RandomStream random) {
    return dealt(random.permutation(series));
  }

  /** Deals unrelated series class by class, in random order within each. */
  public static Folds stratified(Dataset data, long seed) {
    int[] order = RandomStream.of(seed, STREAM).permutation(data.size());
    IntArrays.mergeSort(order, (a, b) -> Integer.compare(data.classIndex(a), data.classIndex(b)));
    return dealt(order);
  }

  private static Folds dealt(int[] order) {
    int[] foldOf = new int[order.length];
    int[] leftOutOf = new int[order.length];
    for (int turn = 0; turn < order.length; turn++) {
      foldOf[order[turn]] = turn % MOST;
      leftOutOf[order[turn]] = 1 << (turn % MOST);
    }
    return new Folds(Unit.SERIES, MOST, foldOf, leftOutOf);
  }

  /** Returns the data with one label for all, as folds take it where its labels are no classes. */
  public static Dataset asOneClass(Dataset data) {
    return Dataset.ofExactLabels(data.series(), Collections.nCopies(data.size(), ""))
        .withOrigins(
            IntStream.range(0, data.size()).mapToObj(data::origin).toList(),
            data.windowing().orElse(null),
            data.reading());
  }

  /** Keeps together the groups, or else the recordings, or else stretches of windows. */
  public static Folds of(Dataset data, long seed) {
    boolean windows = data.windowing().isPresent();
    List<String> groups =
        IntStream.range(0, data.size()).mapToObj(row -> data.origin(row).group()).toList();
    Folds folds = whole(Unit.GROUPS, data, groups, seed);
    if (folds.count == 0 && windows) {
      folds = whole(Unit.RECORDINGS, data, RecordingFolds.names(data, LEAST_GROUPS), seed);
    }
    if (folds.count == 0 && windows) {
      int[] foldOf = new int[data.size()];
      cutConfinedClasses(data, foldOf, MOST);
      folds = withoutOverlaps(Unit.STRETCHES, MOST, foldOf, data);
    }
    return folds;
  }

  private static Folds whole(Unit unit, Dataset data, List<String> names, long seed) {
    int count = Math.min(MOST, new HashSet<>(names).size());
    if (count < LEAST_GROUPS) {
      return NONE;
    }
    int[] foldOf = GroupFolds.deal(data, names, count, RandomStream.combine(seed, STREAM));
    return cutConfinedClasses(data, foldOf, count) == data.classes().size()
        ? NONE
        : withoutOverlaps(unit, count, foldOf, data);
  }

  /**
   * A class that lies in one fold would be unknown to the fit that judges it, so it is cut into a
   * stretch for each fold. Returns how many were.
   */
  private static int cutConfinedClasses(Dataset data, int[] foldOf, int count) {
    int[] rows = IntStream.range(0, data.size()).toArray();
    IntArrays.mergeSort(rows, (a, b) -> compareByClassAndTime(data, a, b));
    int cut = 0;
    for (int first = 0, end = 0; first < rows.length; first = end) {
      boolean confined = true;
      for (;
          end < rows.length && data.classIndex(rows[end]) == data.classIndex(rows[first]);
          end++) {
        confined &= foldOf[rows[end]] == foldOf[rows[first]];
      }
      for (int i = first; confined && i < end; i++) {
        foldOf[rows[i]] = (int) ((long) (i - first) * count / (end - first));
      }
      cut += confined ? 1 : 0;
    }
    return cut;
  }

  private static int compareByClassAndTime(Dataset data, int a, int b) {
    int order = Integer.compare(data.classIndex(a), data.classIndex(b));
    if (order != 0 || data.windowing().isEmpty()) {
      return order;
    }
    order = data.origin(a).id().compareTo(data.origin(b).id());
    return order != 0 ? order : Long.compare(data.origin(a).start(), data.origin(b).start());
  }

  private static Folds withoutOverlaps(Unit unit, int count, int[] foldOf, Dataset data) {
    int[] leftOutOf = new int[foldOf.length];
    for (int fold = 0; fold < count; fold++) {
      Overlaps overlaps = new Overlaps(data, rowsOf(fold, foldOf));
      for (int row = 0; row < foldOf.length; row++) {
        leftOutOf[row] |= foldOf[row] == fold || overlaps.includes(row) ? 1 << fold : 0;
      }
    }
    return new Folds(unit, count, foldOf, leftOutOf);
  }

  private static IntStream rowsOf(int fold, int[] foldOf) {
    return IntStream.range(0, foldOf.length).filter(row -> foldOf[row] == fold);
  }

  /** Returns whether a fold's series come from people or recordings that its fit has not seen. */
  public boolean separateSources() {
    return unit == Unit.GROUPS || unit == Unit.RECORDINGS;
  }

  public int foldOf(int row) {
    return foldOf[row];
  }

  /** Returns the rows of a fold, in order. */
  public int[] judged(int fold) {
    return rowsOf(fold, foldOf).toArray();
  }

  /** Returns the rows that the fit for a fold may see, in order. */
  public int[] kept(int fold) {
    return IntStream.range(0, foldOf.length)
        .filter(row -> (leftOutOf[row] & 1 << fold) == 0)
        .toArray();
  }

  /**
   * Returns folds in which copies stay together. A series without any keeps its fold, if it has
   * one.
   *
   * @param firstCopy for each row the first of its copies, which may be itself
   */
  public Folds keepingTogether(int[] firstCopy) {
    int[] copies = new int[firstCopy.length];
    for (int first : firstCopy) {
      copies[first]++;
    }
    int folds = count == 0 ? MOST : count;
    int[] newFoldOf = new int[copies.length];
    int[] newLeftOutOf = new int[copies.length];
    for (int row = 0, turn = 0; row < copies.length; row++) {
      if (copies[row] == 1 && count > 0) {
        newFoldOf[row] = foldOf[row];
        newLeftOutOf[row] = leftOutOf[row];
      } else {
        newFoldOf[row] = firstCopy[row] == row ? turn++ % folds : newFoldOf[firstCopy[row]];
        newLeftOutOf[row] = 1 << newFoldOf[row];
      }
    }
    return new Folds(unit, folds, newFoldOf, newLeftOutOf);
  }

  /** Returns the folds of some rows, which are numbered anew. */
  public Folds select(int[] rows) {
    return count == 0
        ? this
        : new Folds(
            unit,
            count,
            Arrays.stream(rows).map(row -> foldOf[row]).toArray(),
            Arrays.stream(rows).map(row -> leftOutOf[row]).toArray());
  }

  /** Returns a hash that goes on with these folds, or the same one if there are none. */
  public long addTo(long hash) {
    long sum = hash;
    for (int row = 0; row < foldOf.length; row++) {
      sum = RandomStream.combine(sum, foldOf[row] << MOST | leftOutOf[row]);
    }
    return sum;
  }
}
