package org.proximityforest.forest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;

/** Noisy sine waves of unequal length. Row r has the class r mod 3, which sets its frequency. */
final class Waves {
  private Waves() {}

  static Dataset of(int count, int channels, double noise, long seed) {
    Random random = new Random(seed);
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      double[][] values = new double[channels][20 + random.nextInt(4)];
      for (double[] channel : values) {
        for (int t = 0; t < channel.length; t++) {
          channel[t] = Math.sin(t * 0.3 * (1 + row % 3)) + noise * random.nextGaussian();
        }
      }
      series.add(Series.ofChannels(values));
      labels.add(List.of("a", "b", "c").get(row % 3));
    }
    return Dataset.of(series, labels);
  }

  static List<String> labels(Dataset data) {
    return new ArrayList<>(IntStream.range(0, data.size()).mapToObj(data::label).toList());
  }

  static byte[] bytes(ProximityForest forest) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      forest.save(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
