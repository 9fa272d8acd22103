package org.proximityforest.forest.internal.hybrid.views;

import java.util.List;

/** Which views a series' scores come from, and how many each gives. */
public final class ViewLayout {
  public static final ViewLayout NONE = new ViewLayout(List.of(), new ClassCodes(1));

  private final List<ViewKind> kinds;
  private final ClassCodes codes;

  ViewLayout(List<ViewKind> kinds, ClassCodes codes) {
    this.kinds = kinds;
    this.codes = codes;
  }

  /** Returns the kind of each view, in order. */
  public List<ViewKind> kinds() {
    return kinds;
  }

  /** Returns how many scores one view gives. */
  public int dimensions() {
    return codes.dimensions;
  }

  public int scores() {
    return kinds.size() * codes.dimensions;
  }

  public ClassCodes codes() {
    return codes;
  }
}
