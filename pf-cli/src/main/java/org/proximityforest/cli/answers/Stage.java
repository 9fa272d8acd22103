package org.proximityforest.cli.answers;

/** Takes answers as they come. Those of one recording come in time order. */
public interface Stage {
  void accept(Answer answer);

  /** Hears that every recording so far has ended. */
  default void endRecordings() {}
}
