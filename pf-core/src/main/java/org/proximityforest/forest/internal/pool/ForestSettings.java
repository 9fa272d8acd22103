package org.proximityforest.forest.internal.pool;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.proximityforest.forest.internal.hybrid.Recipe;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.settings.Alternatives;
import org.proximityforest.internal.settings.Decimals;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Preprocessing;

/** Everything but the data that decides a forest. */
public record ForestSettings(
    ForestPreset preset,
    int trees,
    int candidates,
    List<PoolMeasure> pool,
    List<Double> gammas,
    double sampleFraction,
    long seed,
    Preprocessing preprocessing,
    ClassWeights classWeights,
    DataLimits limits) {

  public static final Set<String> KEYS =
      Set.of(
          "trees",
          "candidates",
          "measures",
          "gammas",
          "sample-fraction",
          "seed",
          "normalize",
          "lengths",
          "missing",
          "spectrogram",
          "class-weights",
          "view-sample",
          "shard-size");

  private static final int MAX_TREES = 1_000_000;
  private static final int MAX_CANDIDATES = 10_000;

  public ForestSettings {
    requireBetween("trees", trees, MAX_TREES);
    requireBetween("candidates", candidates, MAX_CANDIDATES);
    if (pool.isEmpty()) {
      throw new IllegalArgumentException("measures must not be empty");
    }
    for (PoolMeasure measure : pool) {
      if (measure instanceof ViewMeasure view && !preset.recipe().kinds().contains(view.kind)) {
        throw new IllegalArgumentException(
            "the measure "
                + view.id()
                + (ForestPreset.HYBRID_2.recipe().kinds().contains(view.kind)
                    ? (preset == ForestPreset.HYBRID_REGRESSION
                        ? " needs classes, and "
                        : " needs the classifier ")
                    : " needs `regression` with ")
                + ForestPreset.HYBRID_2.id());
      }
    }
    if (limits.viewSample() > 0 && pool.stream().noneMatch(ViewMeasure.class::isInstance)) {
      throw new IllegalArgumentException(
          "`view-sample` does not apply to "
              + preset.id()
              + ", whose trees see all series; it is for the views of "
              + ForestPreset.HYBRID_2.id());
    }
    if (!(sampleFraction > 0 && sampleFraction <= 1)) {
      throw new IllegalArgumentException(
          "sample-fraction must be above 0 and at most 1, but is " + sampleFraction);
    }
  }

  /** Reads a preset's name, with any settings that override it. */
  public static ForestSettings parse(String text) {
    return of(Specification.parse(text));
  }

  public static ForestSettings of(Specification given) {
    given.requireOnly(KEYS);
    return of(given, ForestPreset.named(given.name()));
  }

  /** Reads those of a forest that predicts a number, and refuses what is for classes alone. */
  public static ForestSettings forRegression(Specification given) {
    if (!ForestPreset.ids().contains(given.name()) || !ForestPreset.isOffered(given.name())) {
      throw new IllegalArgumentException(
          "there is no regression by '"
              + given.name()
              + "'; choose "
              + Alternatives.of(
                  ForestPreset.ids().stream().filter(ForestPreset::isOffered).toList()));
    }
    for (String key : List.of("class-weights", "shard-size", "grid")) {
      if (given.settings().containsKey(key)) {
        throw new IllegalArgumentException("`" + key + "` does not apply to regression");
      }
    }
    given.requireOnly(KEYS);
    ForestPreset named = ForestPreset.named(given.name());
    ForestSettings settings =
        of(given, named == ForestPreset.HYBRID_2 ? ForestPreset.HYBRID_REGRESSION : named);
    if (settings.hasViews() && named != ForestPreset.HYBRID_2) {
      throw new IllegalArgumentException(
          "in regression only "
              + ForestPreset.HYBRID_2.id()
              + " can have views among its `measures`");
    }
    return settings;
  }

  private static ForestSettings of(Specification given, ForestPreset preset) {
    ForestSettings usual = preset.settings();
    return new ForestSettings(
        usual.preset,
        given.get("trees", Integer::valueOf, usual.trees),
        given.get("candidates", Integer::valueOf, usual.candidates),
        given.get("measures", names -> Pools.parse(names, usual.pool), usual.pool),
        given.get("gammas", Gammas::parse, usual.gammas),
        given.get("sample-fraction", Double::valueOf, usual.sampleFraction),
        given.get("seed", Long::valueOf, usual.seed),
        given.preprocessing(),
        given.get("class-weights", ClassWeights::parse, usual.classWeights),
        DataLimits.of(given));
  }

  public String name() {
    return preset.id();
  }

  /** Returns how the views that the pool draws from are fitted. It may have none. */
  public Recipe recipe() {
    Set<ViewKind> kinds = EnumSet.noneOf(ViewKind.class);
    for (PoolMeasure measure : pool) {
      if (measure instanceof ViewMeasure view) {
        kinds.add(view.kind);
      }
    }
    Recipe usual = preset.recipe();
    int most = limits.mostForViews();
    return usual.with(kinds, most == 0 ? usual.sampleSizes() : usual.sampleSizes().upTo(most));
  }

  public boolean hasViews() {
    return !recipe().views().isEmpty();
  }

  /** Says so if the usual samples leave most of so many series out of every view. */
  public Optional<String> warningOfSamples(int series) {
    int most = recipe().sampleSizes().extraTrees();
    return !hasViews() || limits.viewSample() > 0 || series <= 2L * most
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "the views learn from at most %,d of the %,d series; %s takes more memory, and may be more accurate",
                most,
                series,
                isSharded() ? "a larger `view-sample`" : "`view-sample=all`"));
  }

  public boolean isSharded() {
    return limits.shardSize() > 0;
  }

  /** Returns the oldest model file that can hold them. */
  public int formatVersion() {
    if (limits.viewSample() > 0 || isSharded()) {
      return 5;
    }
    // Version 2 added views, coarse measures and class weights.
    boolean needsSecond = !classWeights.areEqual();
    for (PoolMeasure measure : pool) {
      needsSecond |= measure instanceof ViewMeasure || measure instanceof CoarseMeasure;
    }
    return Math.max(preset.formatVersion(), needsSecond ? 2 : 1);
  }

  public ForestSettings withTrees(int trees) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  public ForestSettings withCandidates(int candidates) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  public ForestSettings withPool(List<PoolMeasure> pool) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  public ForestSettings withGammas(List<Double> gammas) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  public ForestSettings withSampleFraction(double sampleFraction) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  public ForestSettings withSeed(long seed) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  public ForestSettings withPreprocessing(Preprocessing preprocessing) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  public ForestSettings withClassWeights(ClassWeights classWeights) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  public ForestSettings withLimits(DataLimits limits) {
    return new ForestSettings(
        preset,
        trees,
        candidates,
        pool,
        gammas,
        sampleFraction,
        seed,
        preprocessing,
        classWeights,
        limits);
  }

  /** Returns every setting as text, in the order in which model files have them. */
  public Specification specification() {
    Specification always =
        Specification.of(name())
            .with("trees", trees)
            .with("candidates", candidates)
            .with("measures", String.join(",", Pools.ids(pool)))
            .with("gammas", Gammas.format(gammas))
            .with("sample-fraction", Decimals.plain(sampleFraction))
            .with("seed", seed)
            .with(preprocessing);
    // Left out unless it is set, so that other models stay in format version 1.
    return limits.addedTo(
        classWeights.areEqual() ? always : always.with("class-weights", classWeights.text()));
  }

  public Preparer preparer(DataForm form) {
    return new Preparer(preprocessing, form, gammas.get(gammas.size() - 1));
  }

  private static void requireBetween(String name, int value, int max) {
    if (value < 1 || value > max) {
      throw new IllegalArgumentException(name + " must be from 1 to " + max + ", but is " + value);
    }
  }
}
