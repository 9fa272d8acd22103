package org.proximityforest.forest.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.proximityforest.data.Dataset;
import org.proximityforest.model.internal.Penalties;
import org.proximityforest.model.internal.Preparer;
import org.proximityforest.model.internal.RandomStream;
import org.proximityforest.model.internal.Signal;

/** Training data as trees see it, with the statistics that they share. Safe for many threads. */
public final class TrainingSet {
  final ForestSettings settings;
  final Preparer preparer;
  final List<String> classes;
  final Signal[] signals;
  final int[] classOf;

  private final Map<Boolean, Moments> moments = new ConcurrentHashMap<>();
  private final Map<List<?>, Double> penaltyScales = new ConcurrentHashMap<>();

  public TrainingSet(Dataset data, ForestSettings settings) {
    this.settings = settings;
    preparer = settings.preparer(data.shape());
    classes = data.classes();
    signals = preparer.prepare(data.series(), 0);
    classOf = new int[data.size()];
    for (int row = 0; row < classOf.length; row++) {
      classOf[row] = data.classIndex(row);
    }
  }

  double deviation(int[] rows, int[] channels, boolean onDerivative) {
    return moments
        .computeIfAbsent(onDerivative, key -> new Moments(signals, key))
        .deviation(rows, channels);
  }

  double penaltyScale(int channel, double gamma, boolean onDerivative) {
    return penaltyScales.computeIfAbsent(
        List.of(channel, gamma, onDerivative),
        key -> Penalties.scale(signals, channel, gamma, onDerivative, settings.seed()));
  }

  /** Returns a hash of the prepared values and their classes, in order. */
  public long fingerprint() {
    long hash = 0;
    for (int row = 0; row < signals.length; row++) {
      hash = RandomStream.combine(RandomStream.combine(hash, signals[row].hash()), classOf[row]);
    }
    return hash;
  }

  /**
   * Returns the rows that a tree is grown on, in random order: of each class, its share rounded up.
   */
  public int[] sample(int tree) {
    int[] rows = new int[signals.length];
    int[] quota = new int[classes.size()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = row;
      quota[classOf[row]]++;
    }
    int size = 0;
    for (int c = 0; c < quota.length; c++) {
      // Without the allowance 0.07 · 100 would round up to 8.
      quota[c] = Math.max(1, (int) Math.ceil(settings.sampleFraction() * quota[c] - 1e-9));
      size += quota[c];
    }
    RandomStream.of(settings.seed(), tree).shuffle(rows);
    int[] sample = new int[size];
    int taken = 0;
    for (int row : rows) {
      if (quota[classOf[row]]-- > 0) {
        sample[taken++] = row;
      }
    }
    return sample;
  }
}
