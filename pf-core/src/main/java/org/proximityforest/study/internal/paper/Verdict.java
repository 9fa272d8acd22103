package org.proximityforest.study.internal.paper;

/** What our results say of a claim. */
public enum Verdict {
  HOLDS("holds"),
  NOT_SIGNIFICANT("not significant"),
  CONTRADICTED("contradicted");

  public final String text;

  Verdict(String text) {
    this.text = text;
  }

  static Verdict of(boolean contradicted, boolean confirmed) {
    return contradicted ? CONTRADICTED : confirmed ? HOLDS : NOT_SIGNIFICANT;
  }
}
