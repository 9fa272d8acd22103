package org.proximityforest.forest.internal.hybrid.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Which views a series' scores come from, and how many each gives. */
public final class ViewLayout {
  public static final ViewLayout NONE = new ViewLayout(List.of(), new ClassCodes(1));

  private final List<ViewKind> kinds;
  private final ClassCodes codes;

  ViewLayout(List<ViewKind> kinds, ClassCodes codes) {
    this.kinds = kinds;
    this.codes = codes;
  }

  /** Returns the layout of the views that {@link ViewFitter} makes. */
  public static ViewLayout of(Set<ViewKind> wanted, int classes) {
    List<ViewKind> kinds = new ArrayList<>();
    for (ViewPlan.PlannedView view : new ViewPlan(wanted).views) {
      kinds.add(view.kind());
    }
    return new ViewLayout(kinds, new ClassCodes(classes));
  }

  /** Returns the kind of each view, in order. */
  public List<ViewKind> kinds() {
    return kinds;
  }

  /** Returns how many scores one view gives. */
  public int places() {
    return codes.places;
  }

  public int scores() {
    return kinds.size() * codes.places;
  }
}
