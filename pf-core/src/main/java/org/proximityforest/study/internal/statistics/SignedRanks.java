package org.proximityforest.study.internal.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ContinuityCorrection;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * The Wilcoxon signed-ranks test of one classifier against another: zeros dropped, and equal
 * differences sharing their ranks. It is exact for few differences, and otherwise the normal
 * approximation with the tie correction and no continuity correction.
 *
 * @param wins the datasets on which the first is more accurate
 * @param winRanks the sum of the ranks of the wins
 * @param p the two-sided p-value, which is 1 if all datasets tie
 */
public record SignedRanks(int wins, int ties, int losses, double winRanks, double p) {
  static final int MOST_FOR_EXACT = 50;

  private static final WilcoxonSignedRankTest TEST =
      WilcoxonSignedRankTest.withDefaults()
          .with(PValueMethod.ASYMPTOTIC)
          .with(ContinuityCorrection.DISABLED);

  static SignedRanks of(double[] first, double[] second) {
    // Commons Statistics would rank the zeros too (Pratt's method), which gives another p.
    double[] differences =
        IntStream.range(0, first.length)
            .mapToDouble(i -> difference(first[i], second[i]))
            .filter(difference -> difference != 0)
            .toArray();
    int ties = first.length - differences.length;
    if (differences.length == 0) {
      return new SignedRanks(0, ties, 0, 0, 1);
    }
    int wins = (int) Arrays.stream(differences).filter(difference -> difference > 0).count();
    WilcoxonSignedRankTest.Result result = TEST.test(differences);
    double winRanks = result.getStatistic();
    double p =
        differences.length <= MOST_FOR_EXACT ? exactP(differences, winRanks) : result.getPValue();
    return new SignedRanks(wins, ties, differences.length - wins, winRanks, p);
  }

  /**
   * Returns the share of all choices of signs whose rank sum is as extreme. Commons Statistics has
   * no exact test for equal differences, which small test sets often give. Ranks are doubled to
   * make them whole.
   */
  private static double exactP(double[] differences, double winRanks) {
    int total = differences.length * (differences.length + 1);
    int tail = (int) Math.min(2 * winRanks, total - 2 * winRanks);
    double[] sizes = Arrays.stream(differences).map(Math::abs).toArray();
    long[] waysBySum = new long[tail + 1];
    waysBySum[0] = 1;
    for (double size : sizes) {
      int rank =
          1
              + Arrays.stream(sizes)
                  .mapToInt(other -> other < size ? 2 : other == size ? 1 : 0)
                  .sum();
      for (int sum = tail; sum >= rank; sum--) {
        waysBySum[sum] += waysBySum[sum - rank];
      }
    }
    return Math.min(1, 2.0 * Arrays.stream(waysBySum).sum() / (1L << differences.length));
  }

  /** Returns {@code a − b} to 10 decimals, so that rounding errors neither make nor break ties. */
  public static double difference(double a, double b) {
    return Math.rint((a - b) * 1e10) / 1e10;
  }

  /** Returns the sum of the ranks of the losses. */
  public double lossRanks() {
    return (wins + losses) * (wins + losses + 1.0) / 2 - winRanks;
  }

  SignedRanks reversed() {
    return new SignedRanks(losses, ties, wins, lossRanks(), p);
  }
}
