package org.proximityforest.neighbour;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The series that may be a query's nearest somewhere in a range of settings. Each has a floor under
 * its distance, and the best a ceiling over its own, that hold throughout the range.
 */
final class Shortlist {
  final int query;
  final BestSoFar best;
  private final IntArrayList candidates = new IntArrayList();
  private final DoubleArrayList floors = new DoubleArrayList();

  Shortlist(int query, BestSoFar best) {
    this.query = query;
    this.best = best;
  }

  /** Adds a series, unless it is sure to lose. */
  void enter(int other, double floor) {
    if (!best.beats(other, floor)) {
      candidates.add(other);
      floors.add(floor);
    }
  }

  int size() {
    return candidates.size();
  }

  /** Returns whether the best has the query's class. */
  boolean isBestRight(int[] classOf) {
    return classOf[best.index()] == classOf[query];
  }

  /** Returns whether the query is right whoever wins, or wrong whoever wins. */
  boolean isDecided(int[] classOf) {
    boolean right = isBestRight(classOf);
    for (int i = 0; i < size(); i++) {
      if ((classOf[candidates.getInt(i)] == classOf[query]) != right) {
        return false;
      }
    }
    return true;
  }

  void addPairs(PairList pairs) {
    for (int i = 0; i < size(); i++) {
      pairs.add(query, candidates.getInt(i), best.ceiling());
    }
  }

  /** Returns the shortlist for a measured setting and the looser ones, where its ceilings hold. */
  Shortlist withCeilings(PairList measured, int first) {
    Shortlist looser = new Shortlist(query, best.improvedBy(measured, first, first + size()));
    for (int i = 0; i < size(); i++) {
      looser.enter(candidates.getInt(i), floors.getDouble(i));
    }
    return looser;
  }

  /** Returns the shortlist for a measured setting and the stricter ones, where its floors hold. */
  Shortlist withFloors(PairList measured, int first) {
    return withFloors(measured, first, best);
  }

  private Shortlist withFloors(PairList measured, int first, BestSoFar leader) {
    Shortlist stricter = new Shortlist(query, leader);
    for (int i = 0; i < size(); i++) {
      stricter.enter(
          candidates.getInt(i), Math.max(floors.getDouble(i), measured.lower[first + i]));
    }
    return stricter;
  }

  /** Returns the shortlist for a measured setting alone. */
  Shortlist withBoth(PairList measured, int first) {
    return withFloors(measured, first, best.improvedBy(measured, first, first + size()));
  }
}
