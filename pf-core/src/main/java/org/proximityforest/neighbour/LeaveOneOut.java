package org.proximityforest.neighbour;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;

/**
 * Counts, for each setting of a grid, the training series whose nearest other series has their
 * class. The counts are just those that measuring every pair under every setting would give.
 *
 * <p>No distance falls along the grid, so one measured at some setting is a ceiling for all the
 * looser ones and a floor for all the stricter. A range of settings is halved until the series that
 * could still be a query's nearest all have its class, or none has.
 */
final class LeaveOneOut {
  /** The progress that each series makes under each γ: its floors, then its contest. */
  static final int STEPS_PER_SERIES = 2;

  /** The most floors held at once. Up to 4,096 series then make a single block. */
  private static final long MAX_FLOORS = 1 << 24;

  /** The share of the heap that floors may take. */
  private static final int HEAP_DIVISOR = 8;

  /** Queries go down the grid together, to fill the lanes, until they have this many contenders. */
  private static final int GROUP_PAIRS = 1 << 15;

  private final int[] classOf;
  private final List<Measure> grid;
  private final Workers workers;
  private final Progress progress;
  private final PairMeasurer measurer;
  private final int[] correct;

  LeaveOneOut(
      int[] classOf,
      List<Measure> grid,
      PairMeasurer measurer,
      Workers workers,
      Progress progress) {
    this.classOf = classOf;
    this.grid = grid;
    this.workers = workers;
    this.progress = progress;
    this.measurer = measurer;
    this.correct = new int[grid.size()];
  }

  /** Counts in blocks as large as memory allows. Call one of these two methods, once. */
  int[] count() {
    long floors =
        Math.min(MAX_FLOORS, Runtime.getRuntime().maxMemory() / HEAP_DIVISOR / Float.BYTES);
    return count((int) Math.max(1, floors / classOf.length));
  }

  /** Counts in blocks of so many queries, which changes only the time and memory taken. */
  int[] count(int block) {
    if (classOf.length == 1) {
      progress.advance(STEPS_PER_SERIES);
      return correct;
    }
    for (int start = 0; start < classOf.length; start += block) {
      countBlock(start, Math.min(classOf.length, start + block));
    }
    return correct;
  }

  private void countBlock(int start, int end) {
    InitialContests initial = new InitialContests(measurer, classOf.length, start, end);
    initial.measure(grid.get(0), grid.get(grid.size() - 1), workers, progress);
    int group = Math.max(1, GROUP_PAIRS / classOf.length);
    workers.forEach(
        (end - start + group - 1) / group,
        index -> {
          int first = start + index * group;
          List<Contest> contests =
              IntStream.range(first, Math.min(end, first + group))
                  .mapToObj(initial::contest)
                  .toList();
          settle(contests, 0, grid.size() - 1, /* exactly= */ false);
          progress.advance(contests.size());
        });
  }

  /** Credits each contest's query at those of the settings {@code from} to {@code to} it passes. */
  private void settle(List<Contest> contests, int from, int to, boolean exactly) {
    List<Contest> open = creditDecided(contests, from, to);
    if (open.isEmpty()) {
      return;
    }
    int middle = (from + to) / 2;
    Split split = split(open, grid.get(middle), exactly);
    if (exactly) {
      // Exact distances leave only the champion.
      creditDecided(split.middle(), middle, middle);
      return;
    }
    settle(split.middle(), middle, middle, /* exactly= */ true);
    if (from < middle) {
      settle(split.looser(), from, middle - 1, /* exactly= */ false);
    }
    if (middle < to) {
      settle(split.stricter(), middle + 1, to, /* exactly= */ false);
    }
  }

  /** The contests before, at and after a setting that has been measured. */
  private record Split(List<Contest> looser, List<Contest> middle, List<Contest> stricter) {}

  private Split split(List<Contest> contests, Measure measure, boolean exactly) {
    PairList pairs = new PairList(contests.stream().mapToInt(Contest::size).sum());
    contests.forEach(contest -> contest.addPairs(pairs));
    measurer.measure(pairs, measure, exactly);
    Split split = new Split(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int first = 0;
    for (Contest contest : contests) {
      split.looser().add(contest.withCeilings(pairs, first));
      split.middle().add(contest.withBoth(pairs, first));
      split.stricter().add(contest.withFloors(pairs, first));
      first += contest.size();
    }
    return split;
  }

  /** Returns the contests that are still open. */
  private List<Contest> creditDecided(List<Contest> contests, int from, int to) {
    List<Contest> open = new ArrayList<>();
    int right = 0;
    for (Contest contest : contests) {
      if (!contest.isDecided(classOf)) {
        open.add(contest);
      } else if (contest.isChampionRight(classOf)) {
        right++;
      }
    }
    synchronized (correct) {
      for (int setting = from; setting <= to; setting++) {
        correct[setting] += right;
      }
    }
    return open;
  }
}
