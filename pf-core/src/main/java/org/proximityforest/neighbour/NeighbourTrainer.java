package org.proximityforest.neighbour;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.Dataset;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.distances.internal.WarmUp;
import org.proximityforest.distances.internal.Workspace;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.Trainer;
import org.proximityforest.model.internal.Gammas;
import org.proximityforest.model.internal.Progress;
import org.proximityforest.model.internal.Specification;
import org.proximityforest.model.internal.Workers;

/**
 * The settings of a nearest-neighbour classifier. Start from a preset such as {@link
 * NearestNeighbour#adtwPlus()}. A trainer is immutable: each setting returns a copy, or throws
 * {@link IllegalArgumentException} naming what is out of range or does not apply.
 */
public final class NeighbourTrainer implements Trainer<NearestNeighbour> {
  private final NeighbourSettings settings;

  private NeighbourTrainer(NeighbourSettings settings) {
    this.settings = settings;
  }

  /** Returns the trainer that a specification describes, such as {@code nn-dtw+:gammas=b}. */
  public static NeighbourTrainer of(String specification) {
    return new NeighbourTrainer(NeighbourSettings.parse(specification));
  }

  /** Replaces the preset's exponents. Of several, training chooses one. */
  public NeighbourTrainer gammas(double... gammas) {
    return with(":gammas=" + Gammas.format(Gammas.of(gammas)));
  }

  /** Sets how many windows or penalties are tried with each γ. The default is 100. */
  public NeighbourTrainer grid(int size) {
    return with(":grid=" + size);
  }

  /** Sets the seed of the only random draw: the pairs that scale ADTW's penalties. Default 0. */
  public NeighbourTrainer seed(long seed) {
    return with(":seed=" + seed);
  }

  /** Sets what is done to each series first. The default is {@link Preprocessing#defaults()}. */
  public NeighbourTrainer preprocessing(Preprocessing preprocessing) {
    return with(Specification.format(preprocessing));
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
    return new NearestNeighbour(new Model(settings, references, choices, Tuner.choose(choices)));
  }

  private List<Choice> tune(References references, Workers workers, Progress progress) {
    int window = settings.family() == Family.DIRECT ? 0 : Measure.NO_WINDOW;
    WarmUp.expect(references.cells(window) * references.size() * settings.gammas().size());
    Meter meter = new Meter(references, workers, Workspace::ofThread);
    List<Choice> choices = new ArrayList<>();
    for (double gamma : settings.gammas()) {
      choices.add(
          Tuner.tune(
              settings,
              references,
              gamma,
              grid ->
                  new LeaveOneOut(references.classOf(), grid, meter, workers, progress).count()));
    }
    return List.copyOf(choices);
  }

  @Override
  public String specification() {
    return settings.specification();
  }

  private NeighbourTrainer with(String overrides) {
    return of(specification() + overrides);
  }

  @Override
  public String toString() {
    return specification();
  }
}
