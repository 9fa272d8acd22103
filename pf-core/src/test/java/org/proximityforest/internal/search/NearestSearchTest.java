package org.proximityforest.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.proximityforest.distances.internal.batches.Batch;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.model.Execution;
import org.proximityforest.testing.RandomMeasures;
import org.proximityforest.testing.RandomSeries;

class NearestSearchTest {
  private static final NearestSearch.TieBreak BY_HASH =
      (query, ties) -> Math.floorMod(query.hash(), ties);

  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource(names = {"OFF", "ALWAYS"})
  void findsWhatComparingEveryDistanceFinds(VectorMode mode) {
    Workspace workspace = new Workspace(mode);
    Workers workers = Workers.of(Execution.onThreads(1));
    for (int trial = 0; trial < 210; trial++) {
      Kind kind = List.of(Kind.values()).get(trial % Kind.values().length);
      double gamma = Gammas.A.get(trial % Gammas.A.size());
      int[] channels = random.nextBoolean() ? new int[] {1} : new int[] {0, 1, 2};
      Metric.Elastic metric =
          new Metric.Elastic(
              RandomMeasures.of(random, kind, gamma), random.nextBoolean(), channels);
      int spread = random.nextBoolean() ? 1 : 6;
      double offset = random.nextInt(5) == 0 ? 1e9 : 0;
      Signal[] references = signals(2 + random.nextInt(5), spread, offset);
      // A twin and a near twin make exact ties, and gaps that 32 bits cannot see.
      references[references.length - 1] = nudged(references[0], random.nextInt(3) * 1e-9);
      Signal[] queries = signals(1 + random.nextInt(20), spread, offset);
      queries[0] = references[0];

      int[] expected =
          Arrays.stream(queries).mapToInt(query -> bruteForce(metric, query, references)).toArray();
      assertThat(
              NearestSearch.nearest(
                  metric.compare(queries, references, workspace, workers), queries, BY_HASH))
          .as("trial %d, %s", trial, metric.measure())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OFF", "ALWAYS"})
  void aMemoryOfDistancesChangesNoResult(VectorMode mode) {
    Workspace workspace = new Workspace(mode);
    Workers workers = Workers.of(Execution.onThreads(1));
    // The least and greatest scales give distances beyond the range of 32 bits.
    for (double scale : new double[] {1, 1e-30, 1e30}) {
      Signal[] all = new Signal[24];
      Arrays.setAll(
          all,
          i ->
              i < 16
                  ? new Signal(
                      new double[][] {
                        Arrays.stream(RandomSeries.any(random, 9 + i % 3))
                            .map(v -> v * scale)
                            .toArray()
                      })
                  : nudged(all[i % 4], i % 3 * 1e-9 * scale));
      DistanceMemory memory = new DistanceMemory(all);
      for (int trial = 0; trial < 150; trial++) {
        // More exponents than there are tables, but mostly the same few.
        double gamma = trial % 5 == 0 ? 1 + trial / 200.0 : 1 + trial % 2;
        Metric.Elastic metric =
            new Metric.Elastic(
                Measure.dtw(gamma, Measure.NO_WINDOW), random.nextBoolean(), new int[] {0});
        Signal[] references =
            random
                .ints(2 + random.nextInt(5), 0, all.length)
                .mapToObj(i -> all[i])
                .toArray(Signal[]::new);
        Signal[] queries =
            random
                .ints(1 + random.nextInt(20), 0, all.length)
                .mapToObj(i -> all[i])
                .toArray(Signal[]::new);
        assertThat(
                NearestSearch.nearest(
                    memory.compare(metric, queries, references, workspace, workers),
                    queries,
                    BY_HASH))
            .as("scale %s, trial %d", scale, trial)
            .isEqualTo(
                Arrays.stream(queries)
                    .mapToInt(query -> bruteForce(metric, query, references))
                    .toArray());
      }
    }
  }

  @Test
  void aMemoryDoesNotMeasureAgain() {
    Signal[] all = {
      new Signal(new double[][] {{0, 0}}),
      new Signal(new double[][] {{1, 1}}),
      new Signal(new double[][] {{5, 5}})
    };
    DistanceMemory memory = new DistanceMemory(all);
    Metric metric = new Metric.Elastic(Measure.dtw(2, Measure.NO_WINDOW), false, new int[] {0});
    Workers workers = Workers.of(Execution.onThreads(1));
    Signal[] query = {all[0]};
    Signal[] references = {all[1], all[2]};
    for (Signal reference : references) {
      NearestSearch.find(metric, new Signal[] {reference}, query, BY_HASH, memory, workers);
    }
    // No real signal changes. This one does, to show whether it is looked at.
    Arrays.fill(all[0].channel(0), 5);
    assertThat(NearestSearch.find(metric, query, references, BY_HASH, workers)).containsExactly(1);
    assertThat(NearestSearch.find(metric, query, references, BY_HASH, memory, workers))
        .containsExactly(0);
  }

  private Signal[] signals(int count, int spread, double offset) {
    Signal[] signals = new Signal[count];
    for (int i = 0; i < count; i++) {
      int length = 9 + random.nextInt(spread);
      double[][] channels = new double[3][];
      Arrays.setAll(
          channels,
          c -> Arrays.stream(RandomSeries.any(random, length)).map(v -> v + offset).toArray());
      signals[i] = new Signal(channels);
    }
    return signals;
  }

  private Signal nudged(Signal signal, double size) {
    double[][] channels = new double[signal.channels()][];
    Arrays.setAll(
        channels,
        c -> Arrays.stream(signal.channel(c)).map(v -> v + size * random.nextGaussian()).toArray());
    return new Signal(channels);
  }

  private static int bruteForce(Metric.Elastic metric, Signal query, Signal[] references) {
    Batch batch = new Workspace(VectorMode.OFF).scalar(metric.measure());
    double[] distances = new double[references.length];
    for (int r = 0; r < references.length; r++) {
      for (int c : metric.channels()) {
        double[] x = query.transformed(metric.onDerivative()).channel(c);
        batch.set(
            0,
            x,
            references[r].transformed(metric.onDerivative()).channel(c),
            Double.POSITIVE_INFINITY);
        batch.run(1);
        distances[r] += batch.lower(0);
      }
    }
    double least = Arrays.stream(distances).min().orElseThrow();
    int[] tied = IntStream.range(0, distances.length).filter(r -> distances[r] == least).toArray();
    return tied[BY_HASH.choose(query, tied.length)];
  }
}
