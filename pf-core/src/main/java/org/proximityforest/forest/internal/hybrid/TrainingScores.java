package org.proximityforest.forest.internal.hybrid;

import java.util.Map;

/**
 * The scores of each training series, by row.
 *
 * @param heldOut from fits that did not see the series. With these it goes down a tree
 * @param asExemplar those that other series are compared with
 * @param judged in a regression, those from fits that saw neither the series nor any relative, of
 *     the rows that have such
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record TrainingScores(
    float[][] heldOut, float[][] asExemplar, Map<Integer, float[]> judged) {
  public TrainingScores(float[][] heldOut, float[][] asExemplar) {
    this(heldOut, asExemplar, Map.of());
  }
}
