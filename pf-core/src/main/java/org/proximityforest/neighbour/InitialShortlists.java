package org.proximityforest.neighbour;

import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;

/**
 * The shortlists over a whole grid, for a block of consecutive queries. The strictest setting gives
 * each its best so far, and the loosest gives every pair a floor. A pair within the block is
 * measured once for both its series.
 */
final class InitialShortlists {
  private final PairMeasurer measurer;
  private final int size;
  private final int start;
  private final BestSoFar[] bestOfEach;
  private final float[][] floors;

  /** Makes room for the queries {@code start} to {@code end − 1}, of {@code size} series in all. */
  InitialShortlists(PairMeasurer measurer, int size, int start, int end) {
    this.measurer = measurer;
    this.size = size;
    this.start = start;
    this.bestOfEach = new BestSoFar[end - start];
    this.floors = new float[end - start][size];
  }

  void measure(Measure loosest, Measure strictest, Workers workers, Progress progress) {
    workers.forEach(floors.length, row -> bestOfEach[row] = findBest(start + row, strictest));
    workers.forEach(
        floors.length,
        row -> {
          measureFloors(start + row, loosest);
          progress.advance(1);
        });
  }

  Shortlist shortlist(int query) {
    Shortlist shortlist = new Shortlist(query, bestOfEach[query - start]);
    for (int other = 0; other < size; other++) {
      if (other != query) {
        shortlist.enter(other, floors[query - start][other]);
      }
    }
    return shortlist;
  }

  private BestSoFar findBest(int query, Measure strictest) {
    BestSoFar best = BestSoFar.NONE;
    for (int other = 0; other < size; ) {
      PairList pairs = new PairList(PairMeasurer.CHUNK);
      for (; other < size && pairs.size < PairMeasurer.CHUNK; other++) {
        if (other != query) {
          pairs.add(query, other, best.ceiling());
        }
      }
      measurer.measure(pairs, strictest, /* exactly= */ false);
      best = best.improvedBy(pairs, 0, pairs.size);
    }
    return best;
  }

  private void measureFloors(int query, Measure loosest) {
    PairList pairs = new PairList(size);
    double ceiling = bestOfEach[query - start].ceiling();
    for (int other = 0; other < size; other++) {
      if (!isInBlock(other)) {
        pairs.add(query, other, ceiling);
      } else if (other > query) {
        pairs.add(query, other, Math.max(ceiling, bestOfEach[other - start].ceiling()));
      }
    }
    measurer.measure(pairs, loosest, /* exactly= */ false);
    for (int pair = 0; pair < pairs.size; pair++) {
      int other = pairs.others[pair];
      float floor = roundDown(pairs.lower[pair]);
      floors[query - start][other] = floor;
      if (isInBlock(other)) {
        floors[other - start][query] = floor;
      }
    }
  }

  private boolean isInBlock(int index) {
    return index >= start && index < start + floors.length;
  }

  private static float roundDown(double value) {
    float rounded = (float) value;
    return rounded > value ? Math.nextDown(rounded) : rounded;
  }
}
