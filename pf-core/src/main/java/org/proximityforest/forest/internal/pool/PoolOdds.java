package org.proximityforest.forest.internal.pool;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.hybrid.views.Views;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.internal.search.Metric;

/** How likely a split is to draw each member of the pool, and each view of a kind. */
public final class PoolOdds {
  /** Added to each accuracy, so that views of which nothing is known weigh the same. */
  private static final double LEAST_ACCURACY = 0.01;

  private final List<PoolMeasure> pool;
  private final ViewLayout layout;

  /** The most channels that a split draws. */
  final int mostChannels;

  /** Both are empty if all are as likely. */
  private final double[] ofViews;

  private final double[] ofMeasures;

  public PoolOdds(List<PoolMeasure> pool, @Nullable Hybrid hybrid) {
    this.pool = pool;
    mostChannels = hybrid == null ? Integer.MAX_VALUE : hybrid.recipe().mostSplitChannels();
    layout = hybrid == null ? ViewLayout.NONE : hybrid.views().layout();
    ofViews =
        hybrid == null || hybrid.recipe().stack() == null ? new double[0] : weights(hybrid.views());
    ofMeasures = new double[ofViews.length == 0 ? 0 : pool.size()];
    Arrays.setAll(ofMeasures, m -> weight(pool.get(m)));
  }

  /** Returns the fourth power of each view's held-out accuracy, as HIVE-COTE weighs its parts. */
  private static double[] weights(Views views) {
    double[] weights = new double[views.layout().kinds().size()];
    for (int v = 0; v < weights.length; v++) {
      double accuracy = views.accuracy(v) + LEAST_ACCURACY;
      weights[v] = (accuracy * accuracy) * (accuracy * accuracy);
    }
    return weights;
  }

  /** An elastic measure has no held-out accuracy, and counts as a middling view. */
  private double weight(PoolMeasure measure) {
    if (measure instanceof ViewMeasure view) {
      return mean(layout.kinds().indexOf(view.kind), layout.kinds().lastIndexOf(view.kind) + 1);
    }
    double[] sorted = ofViews.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  private double mean(int from, int to) {
    return sum(ofViews, from, to) / (to - from);
  }

  private static double sum(double[] weights, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += weights[i];
    }
    return sum;
  }

  public PoolMeasure measure(RandomStream random) {
    return pool.get(draw(ofMeasures, 0, pool.size(), random));
  }

  /** Returns one of the views of a kind, which follow one another. */
  Metric.Scores view(ViewKind kind, RandomStream random) {
    List<ViewKind> kinds = layout.kinds();
    return new Metric.Scores(
        draw(ofViews, kinds.indexOf(kind), kinds.lastIndexOf(kind) + 1, random),
        layout.dimensions(),
        KernelChoice::current);
  }

  private static int draw(double[] weights, int from, int to, RandomStream random) {
    if (weights.length == 0) {
      return from + random.nextInt(to - from);
    }
    double left = random.nextDouble() * sum(weights, from, to);
    int drawn = from;
    while (drawn + 1 < to && left >= weights[drawn]) {
      left -= weights[drawn++];
    }
    return drawn;
  }
}
