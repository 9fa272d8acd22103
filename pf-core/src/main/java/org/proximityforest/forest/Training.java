package org.proximityforest.forest;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.pool.ForestSettings;
import org.proximityforest.forest.internal.shards.DiskShards;
import org.proximityforest.forest.internal.training.Growth;
import org.proximityforest.forest.internal.training.PreparedData;
import org.proximityforest.forest.internal.training.Provenance;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.model.Execution;

/**
 * A long training, which can stop early and go on later. It is immutable: each option returns a
 * copy.
 *
 * <pre>{@code
 * ProximityForest part = trainer.training(train).timeLimit(Duration.ofMinutes(5)).run();
 * ProximityForest whole = trainer.training(train).resuming(part).run();
 * }</pre>
 *
 * <p>However a forest of n trees came about, it is byte for byte the one that {@code
 * trainer.trees(n).fit(train)} gives.
 *
 * @since 1.0
 */
public final class Training {
  private record Checkpoints(Duration interval, Consumer<ProximityForest> receiver) {}

  private final ForestSettings settings;

  /** A single one, unless the forest is sharded. */
  private final Iterable<Dataset> train;

  private final @Nullable Forest start;
  private final @Nullable Duration timeLimit;
  private final @Nullable Checkpoints checkpoints;

  Training(ForestSettings settings, Iterable<Dataset> train) {
    this(settings, train, null, null, null);
  }

  private Training(
      ForestSettings settings,
      Iterable<Dataset> train,
      @Nullable Forest start,
      @Nullable Duration timeLimit,
      @Nullable Checkpoints checkpoints) {
    this.settings = settings;
    this.train = train;
    this.start = start;
    this.timeLimit = timeLimit;
    this.checkpoints = checkpoints;
  }

  /**
   * Keeps a forest's trees, and grows only those that it lacks of the trainer's number.
   *
   * @param forest a trained forest
   * @return a changed copy
   * @throws IllegalArgumentException if it has more trees than that, or any other setting differs
   */
  public Training resuming(ProximityForest forest) {
    Provenance.requireSameSettings(forest.contents(), settings);
    return new Training(settings, train, forest.contents(), timeLimit, checkpoints);
  }

  /**
   * Stops after this long with the trees finished so far. A run always finishes one new tree, so
   * that repeated runs advance.
   *
   * @param limit the time from the start of {@link #run}
   * @return a changed copy
   * @throws IllegalArgumentException unless the limit is positive
   */
  public Training timeLimit(Duration limit) {
    return new Training(settings, train, start, positive("the time limit", limit), checkpoints);
  }

  /**
   * Hands the trees finished so far to the receiver at each interval in which they grew in number.
   * It is called on another thread, one call at a time and never after {@link #run} has ended. An
   * exception from it ends the training, and {@code run} throws it.
   *
   * @param interval the time between checkpoints
   * @param receiver what takes each smaller forest
   * @return a changed copy
   * @throws IllegalArgumentException unless the interval is positive
   */
  public Training checkpoints(Duration interval, Consumer<ProximityForest> receiver) {
    Checkpoints chosen = new Checkpoints(positive("the checkpoint interval", interval), receiver);
    return new Training(settings, train, start, timeLimit, chosen);
  }

  /**
   * Trains on all cores.
   *
   * @return the forest
   */
  public ProximityForest run() {
    return run(Execution.onAllCores());
  }

  /**
   * Trains. Progress counts the trees that this run has to grow or, if the forest has views or
   * shards, ten-thousandths of the whole job.
   *
   * @param execution the threads to use, and who hears of the progress
   * @return the forest
   * @throws org.proximityforest.data.DataException if the data cannot be used, or is not what the
   *     resumed forest was trained on
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public ProximityForest run(Execution execution) {
    long begin = System.nanoTime();
    if (settings.isSharded()) {
      try (DiskShards shards =
          new DiskShards(
              settings, train, timeLimit != null || checkpoints != null, timeLimit != null)) {
        return grow(shards, shards.deal(start, execution), begin);
      }
    }
    Dataset whole = train.iterator().next();
    PreparedData prepared =
        start == null
            ? new PreparedData(whole, settings)
            : Provenance.prepare(start, whole, settings);
    return grow(prepared.fitViews(execution), prepared.treeStage(execution), begin);
  }

  private ProximityForest grow(Growth.Source data, Execution execution, long begin) {
    Growth growth = new Growth(data, start == null ? List.of() : start.trees(), execution);
    if (timeLimit != null) {
      growth.stopAfter(timeLimit.minusNanos(System.nanoTime() - begin));
    }
    if (checkpoints != null) {
      Consumer<ProximityForest> receiver = checkpoints.receiver();
      growth.reportEvery(
          checkpoints.interval(), part -> receiver.accept(new ProximityForest(part)));
    }
    return new ProximityForest(growth.run());
  }

  private static Duration positive(String name, Duration duration) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException(name + " must be positive, but is " + duration);
    }
    return duration;
  }
}
