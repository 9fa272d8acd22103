package org.proximityforest.study.internal.paper;

import java.util.List;
import org.proximityforest.internal.settings.Gammas;

/** The paper's nearest-neighbour classifiers, and the entries that are made of them. */
enum Neighbour {
  DTW("DTW", "nn-dtw"),
  ADTW("ADTW", "nn-adtw"),
  FULL_DTW("DTW without a window", "nn-dtw-full");

  final String title;
  private final String preset;

  Neighbour(String title, String preset) {
    this.title = title;
    this.preset = preset;
  }

  String id() {
    return preset.substring("nn-".length());
  }

  Entry fixed(double gamma) {
    return new Entry(title + " (" + label(gamma) + ")", specification(gamma));
  }

  /** Returns γ = 1 with as many windows or penalties as tuning over set a tries in all. */
  Entry finelyTuned() {
    return new Entry(title + " (" + label(1) + ", 500 values)", specification(1) + ":grid=500");
  }

  Entry tuned(String set) {
    return new Entry(title + "⁺ (set " + set + ")", preset + "+:gammas=" + set);
  }

  List<Entry> eachOf(String set) {
    return Gammas.parse(set).stream()
        .map(gamma -> new Entry(label(gamma), specification(gamma)))
        .toList();
  }

  private String specification(double gamma) {
    return preset + ":gammas=" + Gammas.format(gamma);
  }

  private static String label(double gamma) {
    return "γ = " + Gammas.format(gamma);
  }
}
