package org.proximityforest.internal.modelfile;

/** What a model file can hold: its number in the header, and the format versions that have it. */
public enum PayloadKind {
  FOREST(1, 1, 5),
  NEAREST_NEIGHBOUR(2, 1, 5),
  REGRESSION_FOREST(3, 5, 5);

  final int code;
  final int oldestVersion;
  final int newestVersion;

  PayloadKind(int code, int oldestVersion, int newestVersion) {
    this.code = code;
    this.oldestVersion = oldestVersion;
    this.newestVersion = newestVersion;
  }
}
