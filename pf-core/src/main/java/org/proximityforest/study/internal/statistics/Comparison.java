package org.proximityforest.study.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Classifiers, known by their positions, compared by their accuracies on the same datasets. */
public final class Comparison {
  private final double[][] accuracies;
  private final List<Duel> duels;

  private Comparison(double[][] accuracies, List<Duel> duels) {
    this.accuracies = accuracies;
    this.duels = duels;
  }

  /** Compares the rows of {@code accuracies[classifier][dataset]}. */
  public static Comparison of(double[]... accuracies) {
    double[][] copy = Arrays.stream(accuracies).map(double[]::clone).toArray(double[][]::new);
    return new Comparison(copy, testAllPairs(copy));
  }

  /** Returns the same comparison with each pair judged as if it were the only one. */
  public Comparison uncorrected() {
    return new Comparison(
        accuracies,
        duels.stream().map(d -> new Duel(d.first(), d.second(), d.test(), d.test().p())).toList());
  }

  private static List<Duel> testAllPairs(double[][] accuracies) {
    List<Duel> raw = new ArrayList<>();
    for (int first = 1; first < accuracies.length; first++) {
      for (int second = 0; second < first; second++) {
        SignedRanks test = SignedRanks.of(accuracies[first], accuracies[second]);
        raw.add(new Duel(first, second, test, test.p()));
      }
    }
    double[] holm = holm(raw.stream().mapToDouble(Duel::holmP).toArray());
    return IntStream.range(0, holm.length)
        .mapToObj(
            i -> new Duel(raw.get(i).first(), raw.get(i).second(), raw.get(i).test(), holm[i]))
        .toList();
  }

  /** Holm's step-down correction: the i-th smallest of m is multiplied by m − i, never falling. */
  static double[] holm(double... p) {
    double[] corrected = new double[p.length];
    int remaining = p.length;
    double floor = 0;
    for (int i : positionsByValue(p)) {
      floor = Math.max(floor, Math.min(1, p[i] * remaining--));
      corrected[i] = floor;
    }
    return corrected;
  }

  private static List<Integer> positionsByValue(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .toList();
  }

  /** Returns a classifier's mean accuracy. */
  public double mean(int classifier) {
    return Arrays.stream(accuracies[classifier]).average().orElseThrow();
  }

  /** Returns a classifier's mean rank: 1 is best, and equals share the mean of their ranks. */
  public double meanRank(int classifier) {
    double lead =
        duelsOf(classifier).stream().mapToInt(d -> d.test().wins() - d.test().losses()).sum();
    return (accuracies.length + 1 - lead / accuracies[classifier].length) / 2;
  }

  /** Returns the number of datasets on which no other classifier is more accurate. */
  public int timesBest(int classifier) {
    return timesUnbeaten(classifier, lead -> lead < 0);
  }

  /** Returns the number of datasets on which it is more accurate than every other classifier. */
  public int timesSoleBest(int classifier) {
    return timesUnbeaten(classifier, lead -> lead <= 0);
  }

  private int timesUnbeaten(int classifier, DoublePredicate isBeaten) {
    double[] own = accuracies[classifier];
    return (int)
        IntStream.range(0, own.length)
            .filter(
                d ->
                    IntStream.range(0, accuracies.length)
                        .filter(other -> other != classifier)
                        .mapToDouble(other -> SignedRanks.difference(own[d], accuracies[other][d]))
                        .noneMatch(isBeaten))
            .count();
  }

  /** Returns the classifiers by mean rank, the best first. */
  public List<Integer> ranking() {
    return positionsByValue(
        IntStream.range(0, accuracies.length).mapToDouble(this::meanRank).toArray());
  }

  /** Returns every pair once, each classifier against those before it. */
  public List<Duel> duels() {
    return duels;
  }

  /** Returns one classifier against each of the others, in their order. */
  public List<Duel> duelsOf(int classifier) {
    return duels.stream()
        .filter(duel -> duel.first() == classifier || duel.second() == classifier)
        .map(duel -> duel.first() == classifier ? duel : duel.reversed())
        .toList();
  }

  /** Returns one classifier against another. */
  public Duel duel(int classifier, int rival) {
    return duelsOf(classifier).stream().filter(d -> d.second() == rival).findAny().orElseThrow();
  }

  /** Returns the largest groups of two or more within which no pair differs significantly. */
  public List<List<Integer>> cliques() {
    boolean[][] alike = new boolean[accuracies.length][accuracies.length];
    for (Duel duel : duels) {
      alike[duel.first()][duel.second()] = !duel.isSignificant();
      alike[duel.second()][duel.first()] = !duel.isSignificant();
    }
    return Cliques.of(alike, ranking());
  }
}
