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
  /** The progress that each series makes under each γ: its floors, then its shortlist. */
  static final int STEPS_PER_SERIES = 2;

  /** The most floors held at once. Up to 4,096 series then make a single block. */
  private static final long MAX_FLOORS = 1 << 24;

  /** The share of the heap that floors may take. */
  private static final int HEAP_DIVISOR = 8;

  /** Queries go down the grid together, to fill the lanes, until they have this many candidates. */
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
    InitialShortlists initial = new InitialShortlists(measurer, classOf.length, start, end);
    initial.measure(grid.get(0), grid.get(grid.size() - 1), workers, progress);
    int group = Math.max(1, GROUP_PAIRS / classOf.length);
    workers.forEach(
        (end - start + group - 1) / group,
        index -> {
          int first = start + index * group;
          List<Shortlist> shortlists =
              IntStream.range(first, Math.min(end, first + group))
                  .mapToObj(initial::shortlist)
                  .toList();
          settle(shortlists, 0, grid.size() - 1, /* exactly= */ false);
          progress.advance(shortlists.size());
        });
  }

  /**
   * Credits each shortlist's query at those of the settings {@code from} to {@code to} it passes.
   */
  private void settle(List<Shortlist> shortlists, int from, int to, boolean exactly) {
    List<Shortlist> open = creditDecided(shortlists, from, to);
    if (open.isEmpty()) {
      return;
    }
    int middle = (from + to) / 2;
    Split split = split(open, grid.get(middle), exactly);
    if (exactly) {
      // Exact distances leave only the best.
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

  /** The shortlists before, at and after a setting that has been measured. */
  private record Split(List<Shortlist> looser, List<Shortlist> middle, List<Shortlist> stricter) {}

  private Split split(List<Shortlist> shortlists, Measure measure, boolean exactly) {
    PairList pairs = new PairList(shortlists.stream().mapToInt(Shortlist::size).sum());
    shortlists.forEach(shortlist -> shortlist.addPairs(pairs));
    measurer.measure(pairs, measure, exactly);
    Split split = new Split(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int first = 0;
    for (Shortlist shortlist : shortlists) {
      split.looser().add(shortlist.withCeilings(pairs, first));
      split.middle().add(shortlist.withBoth(pairs, first));
      split.stricter().add(shortlist.withFloors(pairs, first));
      first += shortlist.size();
    }
    return split;
  }

  /** Returns the shortlists that are still open. */
  private List<Shortlist> creditDecided(List<Shortlist> shortlists, int from, int to) {
    List<Shortlist> open = new ArrayList<>();
    int right = 0;
    for (Shortlist shortlist : shortlists) {
      if (!shortlist.isDecided(classOf)) {
        open.add(shortlist);
      } else if (shortlist.isBestRight(classOf)) {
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
