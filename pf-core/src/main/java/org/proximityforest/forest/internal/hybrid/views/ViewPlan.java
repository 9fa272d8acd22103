package org.proximityforest.forest.internal.hybrid.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.proximityforest.forest.internal.hybrid.features.FeatureFamily;

/** The views to fit, and the blocks of features that each takes. */
final class ViewPlan {
  /** The large families come in this many blocks, and there is a mixed view for each. */
  static final int PARTS = 4;

  record PlannedBlock(FeatureFamily family, int part) {}

  /** A view, with the positions of its blocks. */
  record PlannedView(ViewKind kind, List<Integer> blocks) {}

  final List<PlannedBlock> blocks = new ArrayList<>();
  final List<PlannedView> views = new ArrayList<>();

  ViewPlan(Set<ViewKind> wanted) {
    if (wanted.contains(ViewKind.QUANTILES)) {
      views.add(new PlannedView(ViewKind.QUANTILES, List.of(block(FeatureFamily.QUANTILES, 0))));
    }
    addFamily(wanted, ViewKind.HYDRA, FeatureFamily.HYDRA);
    addFamily(wanted, ViewKind.ROCKET, FeatureFamily.ROCKET);
    addFamily(wanted, ViewKind.SHAPELETS, FeatureFamily.SHAPELETS);
    for (int part = 0; part < PARTS && wanted.contains(ViewKind.MIXED); part++) {
      views.add(
          new PlannedView(
              ViewKind.MIXED,
              List.of(
                  block(FeatureFamily.QUANTILES, 0),
                  block(FeatureFamily.HYDRA, part),
                  block(FeatureFamily.ROCKET, part),
                  block(FeatureFamily.SHAPELETS, part))));
    }
  }

  private void addFamily(Set<ViewKind> wanted, ViewKind kind, FeatureFamily family) {
    if (wanted.contains(kind)) {
      List<Integer> parts = new ArrayList<>();
      for (int part = 0; part < PARTS; part++) {
        parts.add(block(family, part));
      }
      views.add(new PlannedView(kind, parts));
    }
  }

  /** Returns a block's position, adding it if it is new. */
  private int block(FeatureFamily family, int part) {
    for (int b = 0; b < blocks.size(); b++) {
      if (blocks.get(b).family() == family && blocks.get(b).part() == part) {
        return b;
      }
    }
    blocks.add(new PlannedBlock(family, part));
    return blocks.size() - 1;
  }
}
