package org.proximityforest.neighbour;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.Dataset;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.Trainer;

/**
 * The settings of a nearest-neighbour classifier. Start from a preset such as {@link
 * NearestNeighbour#adtwPlus()}. A trainer is immutable: each setting returns a copy, or throws
 * {@link IllegalArgumentException} naming what is out of range or does not apply.
 *
 * @since 1.0
 */
public final class NeighbourTrainer implements Trainer<NearestNeighbour> {
  private final NeighbourSettings settings;

  private NeighbourTrainer(NeighbourSettings settings) {
    Specification.requireReadable(settings.specification());
    this.settings = settings;
  }

  /**
   * {@return the trainer that a specification describes, such as {@code nn-dtw+:gammas=b}}
   *
   * @param specification a classifier's name, with any settings after it
   */
  public static NeighbourTrainer of(String specification) {
    return new NeighbourTrainer(NeighbourSettings.parse(specification));
  }

  /**
   * Replaces the preset's exponents. Of several, training chooses one.
   *
   * @param gammas at least one, each above 0 and at most 100
   * @return a changed copy
   */
  public NeighbourTrainer gammas(double... gammas) {
    return new NeighbourTrainer(settings.withGammas(Gammas.of(gammas)));
  }

  /**
   * Sets how many windows or penalties are tried with each γ. The default is 100.
   *
   * @param size from 2 to 100,000
   * @return a changed copy
   */
  public NeighbourTrainer grid(int size) {
    return new NeighbourTrainer(settings.withGrid(size));
  }

  /**
   * Sets the seed of the only random draw: the pairs that scale ADTW's penalties. Default 0.
   *
   * @param seed any number; the same one gives the same draws
   * @return a changed copy
   */
  public NeighbourTrainer seed(long seed) {
    return new NeighbourTrainer(settings.withSeed(seed));
  }

  /**
   * Sets what is done to each series first. The default is {@link Preprocessing#defaults()}.
   *
   * @param preprocessing the treatment of missing values, scale and length
   * @return a changed copy
   */
  public NeighbourTrainer preprocessing(Preprocessing preprocessing) {
    return new NeighbourTrainer(settings.withPreprocessing(preprocessing));
  }

  @Override
  public Preprocessing getPreprocessing() {
    return settings.preprocessing();
  }

  @Override
  public NearestNeighbour fit(Dataset train, Execution execution) {
    Workers workers = Workers.of(execution);
    workers.checkCancelled();
    References references = References.of(train, settings);
    long steps = (long) LeaveOneOut.STEPS_PER_SERIES * train.size() * settings.gammas().size();
    Progress progress = new Progress(execution.listener(), steps);
    List<Choice> choices;
    if (settings.isTuned()) {
      choices = tune(references, workers, progress);
    } else {
      choices = List.of(new Choice(settings.gammas().get(0), 0, 0));
      progress.advance(steps);
    }
    return new NearestNeighbour(
        new NeighbourModel(settings, references, choices, Tuner.choose(choices)));
  }

  private List<Choice> tune(References references, Workers workers, Progress progress) {
    int window = settings.measure() == TunedMeasure.DIRECT ? 0 : Measure.NO_WINDOW;
    workers.expect(references.cells(window) * references.size() * settings.gammas().size());
    PairMeasurer measurer = new PairMeasurer(references, workers, workers::workspace);
    List<Choice> choices = new ArrayList<>();
    for (double gamma : settings.gammas()) {
      choices.add(
          Tuner.tune(
              settings,
              references,
              gamma,
              workers,
              grid ->
                  new LeaveOneOut(references.classOf(), grid, measurer, workers, progress)
                      .count()));
    }
    return List.copyOf(choices);
  }

  @Override
  public String specification() {
    return settings.specification();
  }

  @Override
  public String toString() {
    return specification();
  }
}
