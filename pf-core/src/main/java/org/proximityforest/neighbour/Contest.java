package org.proximityforest.neighbour;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The series that may be a query's nearest somewhere in a range of settings. Each has a floor under
 * its distance, and the champion a ceiling over its own, that hold throughout the range.
 */
final class Contest {
  final int query;
  final Champion champion;
  private final IntArrayList contenders = new IntArrayList();
  private final DoubleArrayList floors = new DoubleArrayList();

  Contest(int query, Champion champion) {
    this.query = query;
    this.champion = champion;
  }

  /** Adds a series, unless it is sure to lose. */
  void enter(int other, double floor) {
    if (!champion.beats(other, floor)) {
      contenders.add(other);
      floors.add(floor);
    }
  }

  int size() {
    return contenders.size();
  }

  /** Returns whether the champion has the query's class. */
  boolean isChampionRight(int[] classOf) {
    return classOf[champion.index()] == classOf[query];
  }

  /** Returns whether the query is right whoever wins, or wrong whoever wins. */
  boolean isDecided(int[] classOf) {
    boolean right = isChampionRight(classOf);
    for (int i = 0; i < size(); i++) {
      if ((classOf[contenders.getInt(i)] == classOf[query]) != right) {
        return false;
      }
    }
    return true;
  }

  void addPairs(PairList pairs) {
    for (int i = 0; i < size(); i++) {
      pairs.add(query, contenders.getInt(i), champion.ceiling());
    }
  }

  /** Returns the contest for a measured setting and the looser ones, where its ceilings hold. */
  Contest withCeilings(PairList measured, int first) {
    Contest looser = new Contest(query, champion.challenge(measured, first, first + size()));
    for (int i = 0; i < size(); i++) {
      looser.enter(contenders.getInt(i), floors.getDouble(i));
    }
    return looser;
  }

  /** Returns the contest for a measured setting and the stricter ones, where its floors hold. */
  Contest withFloors(PairList measured, int first) {
    return withFloors(measured, first, champion);
  }

  private Contest withFloors(PairList measured, int first, Champion leader) {
    Contest stricter = new Contest(query, leader);
    for (int i = 0; i < size(); i++) {
      stricter.enter(
          contenders.getInt(i), Math.max(floors.getDouble(i), measured.lower[first + i]));
    }
    return stricter;
  }

  /** Returns the contest for a measured setting alone. */
  Contest withBoth(PairList measured, int first) {
    return withFloors(measured, first, champion.challenge(measured, first, first + size()));
  }
}
