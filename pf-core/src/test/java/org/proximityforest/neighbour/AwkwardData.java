package org.proximityforest.neighbour;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.testing.RandomSeries;

/** Seeded datasets, each hard on the search in its own way. Labels are random. */
enum AwkwardData {
  WALKS,
  EXACT_TIES,
  DUPLICATES,
  UNEQUAL_LENGTHS,
  CHANNELS,
  MISSING_VALUES,
  /** Differences that 32 bits cannot see. */
  LARGE_OFFSET,
  /** Costs that 32 bits cannot hold. */
  HUGE,
  TINY;

  private static final int LENGTH = 12;

  Dataset generate(long seed, int size) {
    Random random = new Random(seed);
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      boolean repeats = this == DUPLICATES && i > 0 && random.nextBoolean();
      series.add(repeats ? series.get(random.nextInt(i)) : draw(random));
      labels.add("class " + random.nextInt(3));
    }
    return Dataset.of(series, labels);
  }

  private Series draw(Random random) {
    return switch (this) {
      case WALKS, DUPLICATES -> Series.of(RandomSeries.walk(random, LENGTH));
      case EXACT_TIES -> Series.of(RandomSeries.coarse(random, LENGTH / 2));
      case UNEQUAL_LENGTHS -> Series.of(RandomSeries.any(random, 1 + random.nextInt(LENGTH)));
      case CHANNELS -> {
        double[][] channels = new double[3][];
        int length = LENGTH - random.nextInt(3);
        for (int c = 0; c < channels.length; c++) {
          channels[c] = RandomSeries.any(random, length);
        }
        yield Series.ofChannels(channels);
      }
      case MISSING_VALUES -> {
        double[] values = RandomSeries.walk(random, LENGTH);
        values[random.nextInt(LENGTH - 1)] = Double.NaN;
        yield Series.of(values);
      }
      case LARGE_OFFSET -> scaledWalk(random, 1, 1e9);
      case HUGE -> scaledWalk(random, 1e40, 0);
      case TINY -> scaledWalk(random, 1e-30, 0);
    };
  }

  private static Series scaledWalk(Random random, double scale, double offset) {
    double[] values = RandomSeries.walk(random, LENGTH);
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] * scale + offset;
    }
    return Series.of(values);
  }
}
