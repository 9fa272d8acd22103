package org.proximityforest.neighbour;

/** PairList of training series to measure, and then the bounds on their distances. */
final class PairList {
  final int[] queries;
  final int[] others;
  final double[] cutoffs;

  /** Both bounds are ∞ for a pair found to be above its cutoff. */
  final double[] lower;

  final double[] upper;
  int size;

  PairList(int capacity) {
    queries = new int[capacity];
    others = new int[capacity];
    cutoffs = new double[capacity];
    lower = new double[capacity];
    upper = new double[capacity];
  }

  void add(int query, int other, double cutoff) {
    queries[size] = query;
    others[size] = other;
    cutoffs[size] = cutoff;
    size++;
  }
}
