package org.proximityforest.study.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.forest.internal.pool.PoolMeasure;
import org.proximityforest.forest.internal.pool.Pools;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Execution;

/**
 * Runs classifiers untimed on generated data, until Java has compiled their code. Whichever came
 * first would otherwise be charged for the slow start.
 */
public final class JitWarmUp {
  /** Less work than this is over before any vector kernel is asked for. */
  private static final double SHORTEST_WITH_VECTORS = 0.02;

  private static final int TREES = 10;
  private static final int MOST_ROUNDS = 6;

  /** A round that still takes this share of the time of the one before is the last. */
  private static final double SETTLED = 0.85;

  private record Exercise(String specification, int series, int length) {
    /** The larger size makes a job long enough to wait for its vector kernels. */
    static Exercise of(Specification classifier, boolean large) {
      return new Exercise(classifier.text(), large ? 90 : 12, large ? 200 : 24);
    }

    long millis() {
      Dataset train = CylinderBellFunnel.of(length, 1).dataset(series);
      Dataset test = CylinderBellFunnel.of(length, 2).dataset(series);
      Execution alone = Execution.onThreads(1);
      CpuMeter meter = new CpuMeter();
      try {
        var unused =
            Classifiers.trainer(specification).fit(train, alone).predict(test.series(), alone);
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException e) {
        // A user's distance may refuse these series. If it refuses real ones, their job says so.
        return 0;
      }
      return meter.lapMillis();
    }
  }

  private static final Set<Exercise> DONE = new HashSet<>();

  private JitWarmUp() {}

  /** Readies this process for the jobs. It costs nothing for classifiers that are ready. */
  public static synchronized void before(List<Job> jobs) {
    boolean large = jobs.stream().mapToDouble(Job::seconds).sum() >= SHORTEST_WITH_VECTORS;
    List<Exercise> waiting =
        new ArrayList<>(
            jobs.stream()
                .map(job -> job.classifier().specification())
                .distinct()
                .flatMap(specification -> exercises(specification, large))
                .filter(DONE::add)
                .toList());
    // They take turns, since code that they share is compiled again when it meets a new measure.
    Map<Exercise, Long> lastMillis = new HashMap<>();
    for (int round = 0; round < MOST_ROUNDS && !waiting.isEmpty(); round++) {
      waiting.removeIf(
          exercise -> {
            long millis = exercise.millis();
            Long before = lastMillis.put(exercise, millis);
            return before != null && millis >= SETTLED * before;
          });
    }
  }

  /** Returns quick classifiers that run the same code, so that a long list needs only a few. */
  private static Stream<Exercise> exercises(String specification, boolean large) {
    Specification given = SameSettings.key(specification);
    Specification plain = Specification.of(given.name());
    List<Double> gammas =
        given.get("gammas", Gammas::parse, Gammas.of(2)).stream()
            .map(gamma -> Exponent.of(gamma) == Exponent.ANY ? 3 : gamma)
            .toList();
    String measures = given.settings().get("measures");
    if (measures == null) {
      return gammas.stream()
          .map(gamma -> Exercise.of(plain.with("gammas", Gammas.format(gamma)), large));
    }
    Specification forest = plain.with("trees", TREES).with("gammas", Gammas.format(gammas));
    // A user's distance has no kernels, and may be very slow on long series.
    List<PoolMeasure> builtIn =
        Pools.named(measures.split(",", -1)).stream()
            .filter(measure -> !(measure instanceof Pools.Custom))
            .toList();
    Exercise whole = Exercise.of(forest.with("measures", measures), /* large= */ false);
    return large && !builtIn.isEmpty()
        ? Stream.of(
            whole,
            Exercise.of(forest.with("measures", String.join(",", Pools.ids(builtIn))), large))
        : Stream.of(whole);
  }
}
