package org.proximityforest.forest.internal.pool;

import java.util.Locale;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;
import org.proximityforest.internal.search.Metric;

/** The distance between the scores of a view. A split draws one of the views of its kind. */
public enum ViewMeasure implements PoolMeasure {
  MIXED(ViewKind.MIXED),
  ROCKET(ViewKind.ROCKET),
  HYDRA(ViewKind.HYDRA),
  SHAPELETS(ViewKind.SHAPELETS),
  QUANTILES(ViewKind.QUANTILES),
  WORDS(ViewKind.WORDS),
  LINEAR(ViewKind.LINEAR),
  LINEAR_QUANTILES(ViewKind.LINEAR_QUANTILES);

  public final ViewKind kind;

  ViewMeasure(ViewKind kind) {
    this.kind = kind;
  }

  /** Returns the name of the measure that draws from a kind of view. */
  public static String id(ViewKind kind) {
    return "pf-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  @Override
  public String id() {
    return id(kind);
  }

  @Override
  public boolean drawsGamma() {
    return false;
  }

  @Override
  public Metric draw(Draws draws) {
    return draws.view(kind);
  }
}
