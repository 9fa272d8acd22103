package org.proximityforest.forest.internal.pool;

import static org.proximityforest.forest.internal.pool.ElasticMeasure.ADTW;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.DADTW;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.DDTW;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.DDTW_FULL;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.DLCSS;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.DTW;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.DTW_FULL;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.DWDTW;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.ERP;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.LCSS;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.MSM;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.SQED;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.TWE;
import static org.proximityforest.forest.internal.pool.ElasticMeasure.WDTW;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.forest.internal.hybrid.Recipe;
import org.proximityforest.forest.internal.hybrid.Recipes;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.model.Preprocessing;

/** The kinds of forest that have a name. */
public enum ForestPreset {
  ORIGINAL("pf"),
  PLUS("pf+"),
  PLUS_ADTW("pf+adtw"),
  VERSION_2("pf2"),
  HYBRID("pf-hybrid"),
  HYBRID_2("pf-hybrid2"),
  /**
   * What the name of the last stands for in regression. The forests without views serve both tasks.
   */
  HYBRID_REGRESSION("pf-hybrid2");

  private final String id;

  ForestPreset(String id) {
    this.id = id;
  }

  public static List<String> ids() {
    List<String> ids = new ArrayList<>();
    for (ForestPreset preset : values()) {
      if (preset != HYBRID_REGRESSION) {
        ids.add(preset.id);
      }
    }
    return List.copyOf(ids);
  }

  static ForestPreset named(String id) {
    for (ForestPreset preset : values()) {
      if (preset.id.equals(id)) {
        return preset;
      }
    }
    throw new IllegalArgumentException("there is no forest '" + id + "'");
  }

  public String id() {
    return id;
  }

  public ForestSettings settings() {
    return new ForestSettings(
        this,
        100,
        candidates(),
        pool(),
        gammas(),
        1,
        0,
        Preprocessing.defaults(),
        ClassWeights.EQUAL,
        DataLimits.USUAL);
  }

  /** Returns how it fits any views that its pool draws from. */
  public Recipe recipe() {
    return switch (this) {
      case ORIGINAL, PLUS, PLUS_ADTW, VERSION_2, HYBRID -> Recipes.FIRST;
      case HYBRID_2 -> Recipes.SECOND;
      case HYBRID_REGRESSION -> Recipes.REGRESSION;
    };
  }

  /** Returns the oldest model file that can name it. */
  int formatVersion() {
    return pool().stream().anyMatch(ViewMeasure.class::isInstance) ? recipe().formatVersion() : 1;
  }

  private int candidates() {
    return switch (this) {
      case ORIGINAL, PLUS, PLUS_ADTW, VERSION_2 -> 5;
      case HYBRID -> 2;
      case HYBRID_2, HYBRID_REGRESSION -> 3;
    };
  }

  private List<PoolMeasure> pool() {
    List<PoolMeasure> original =
        List.of(SQED, DTW, DTW_FULL, DDTW, DDTW_FULL, WDTW, DWDTW, LCSS, ERP, MSM, TWE);
    return switch (this) {
      case ORIGINAL, PLUS -> original;
      case PLUS_ADTW -> ImmutableList.<PoolMeasure>builder().addAll(original).add(ADTW).build();
      case VERSION_2 -> List.of(ADTW, DADTW, DTW, DDTW, LCSS, DLCSS);
      case HYBRID ->
          List.of(
              ViewMeasure.MIXED,
              ViewMeasure.MIXED,
              ViewMeasure.ROCKET,
              ViewMeasure.HYDRA,
              ViewMeasure.SHAPELETS,
              ViewMeasure.SHAPELETS,
              ViewMeasure.QUANTILES,
              CoarseMeasure.ADTW,
              CoarseMeasure.ADTW,
              CoarseMeasure.DADTW);
      case HYBRID_REGRESSION ->
          List.of(
              ViewMeasure.LINEAR,
              ViewMeasure.LINEAR_QUANTILES,
              ViewMeasure.QUANTILES,
              ViewMeasure.ROCKET,
              ViewMeasure.HYDRA,
              ViewMeasure.MIXED,
              CoarseMeasure.ADTW,
              CoarseMeasure.ADTW,
              CoarseMeasure.DADTW);
      case HYBRID_2 ->
          ImmutableList.<PoolMeasure>builder()
              .addAll(HYBRID.pool())
              .add(CoarseMeasure.ADTW, ViewMeasure.WORDS, ViewMeasure.WORDS)
              .build();
    };
  }

  private List<Double> gammas() {
    return switch (this) {
      case ORIGINAL -> Gammas.of(2);
      case PLUS, PLUS_ADTW -> Gammas.A;
      case VERSION_2 -> Gammas.of(0.5, 1, 2);
      case HYBRID, HYBRID_2, HYBRID_REGRESSION -> Gammas.of(1);
    };
  }

  /** Returns whether lists of choices name a classifier. pf-hybrid works, but has a successor. */
  public static boolean isOffered(String classifier) {
    return !classifier.equals(HYBRID.id);
  }

  /** Returns whether a classifier is a forest whose recipe measures familiarity. */
  public static boolean measuresFamiliarity(String classifier) {
    return ids().contains(classifier) && named(classifier).recipe().measuresFamiliarity();
  }
}
