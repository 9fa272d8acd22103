package org.proximityforest.internal.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.Execution;
import org.proximityforest.model.TrainedModel;

/** Measures something on test series as they are, and with each channel shuffled among them. */
public final class ChannelShuffles {
  public static final int SHUFFLES = 5;

  /**
   * What was measured for one channel.
   *
   * @param name "" if it has none
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  public record Outcome(int channel, String name, double intact, double[] shuffled) {}

  private ChannelShuffles() {}

  public static List<Outcome> of(
      TrainedModel model,
      Dataset test,
      long seed,
      Execution execution,
      ToDoubleBiFunction<List<Series>, Execution> measure) {
    int channels = test.shape().channels();
    double rounds = 1 + channels * SHUFFLES;
    double intact = measure.applyAsDouble(test.series(), Progress.stage(execution, 0, 1 / rounds));
    List<String> names = test.channelNames().isEmpty() ? model.channelNames() : test.channelNames();
    List<Outcome> all = new ArrayList<>();
    for (int c = 0, round = 1; c < channels; c++) {
      double[] shuffled = new double[SHUFFLES];
      for (int shuffle = 0; shuffle < SHUFFLES; shuffle++, round++) {
        shuffled[shuffle] =
            measure.applyAsDouble(
                shuffled(test, c, RandomStream.of(seed, shuffle)),
                Progress.stage(execution, round / rounds, (round + 1) / rounds));
      }
      all.add(new Outcome(c, names.isEmpty() ? "" : names.get(c), intact, shuffled));
    }
    return all;
  }

  /** A series keeps its own channel if it would otherwise be left without any value. */
  private static List<Series> shuffled(Dataset test, int channel, RandomStream random) {
    int[] order = random.permutation(test.size());
    return IntStream.range(0, order.length)
        .mapToObj(
            row -> {
              Series mixed = test.series(row).withChannelOf(channel, test.series(order[row]));
              return mixed.missingValues() < mixed.channels() * mixed.length()
                  ? mixed
                  : test.series(row);
            })
        .toList();
  }
}
