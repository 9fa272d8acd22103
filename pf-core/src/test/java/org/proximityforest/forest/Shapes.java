package org.proximityforest.forest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Prediction;

/** Small generated datasets of noisy bumps. Stored fixtures depend on their exact values. */
final class Shapes {
  private static final List<String> LABELS = List.of("dip", "flat", "peak");

  private Shapes() {}

  /** Returns one-channel series of length 24. */
  static Dataset plain(long seed, int size) {
    return of(seed, size, 1, 0, 0);
  }

  static Dataset of(long seed, int size, int channels, int lengthSpread, double offset) {
    RandomStream random = RandomStream.of(seed);
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double[][] values = new double[channels][24 - random.nextInt(lengthSpread + 1)];
      int start = 3 + random.nextInt(8);
      for (double[] channel : values) {
        for (int t = 0; t < channel.length; t++) {
          channel[t] =
              offset + random.nextInt(3) + (t >= start && t < start + 5 ? 3 * (i % 3 - 1) : 0);
        }
      }
      series.add(Series.ofChannels(values));
      labels.add(LABELS.get(i % 3));
    }
    return Dataset.of(series, labels);
  }

  static double accuracy(Classifier model, Dataset test) {
    List<Prediction> predictions = model.predict(test.series());
    int correct = 0;
    for (int i = 0; i < test.size(); i++) {
      correct += predictions.get(i).label().equals(test.label(i)) ? 1 : 0;
    }
    return (double) correct / test.size();
  }

  static byte[] bytes(Classifier model) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      model.save(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
