package org.proximityforest.forest.internal.hybrid;

/**
 * The scores of each training series, by row.
 *
 * @param heldOut from fits that did not see the series. With these it goes down a tree
 * @param asExemplar those that other series are compared with
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record TrainingScores(float[][] heldOut, float[][] asExemplar) {}
