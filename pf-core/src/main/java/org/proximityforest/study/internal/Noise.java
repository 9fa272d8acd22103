package org.proximityforest.study.internal;

import com.google.common.math.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;

/** The paper's noise: each value gains a factor times N(0, σ), σ being that of its own series. */
final class Noise {
  private final double factor;
  private final Random random;

  private Noise(double factor, long seed) {
    this.factor = factor;
    this.random = new Random(seed);
  }

  /** The data is the only seed, so every classifier and every resample meets the same noise. */
  static Split add(double factor, Split data) {
    if (factor == 0) {
      return data;
    }
    Noise noise = new Noise(factor, data.digest().asLong());
    return new Split(noise.addTo(data.train()), noise.addTo(data.test()));
  }

  private Dataset addTo(Dataset data) {
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int row = 0; row < data.size(); row++) {
      double[][] channels = new double[data.series(row).channels()][];
      for (int channel = 0; channel < channels.length; channel++) {
        channels[channel] = addTo(data.series(row).values(channel));
      }
      series.add(Series.ofChannels(channels));
      labels.add(data.label(row));
    }
    return Dataset.ofExactLabels(series, labels);
  }

  private double[] addTo(double[] values) {
    Stats known = Stats.of(Arrays.stream(values).filter(value -> !Double.isNaN(value)));
    double scale = known.count() == 0 ? 0 : factor * known.populationStandardDeviation();
    return Arrays.stream(values).map(value -> value + scale * random.nextGaussian()).toArray();
  }
}
