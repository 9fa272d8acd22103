package org.proximityforest.forest.internal.hybrid.views;

/**
 * A new view, and what it gives the series of its sample, by series and then dimension.
 *
 * @param heldOut the scores of a fit that did not see that series
 * @param byFold those of a fit that did not see its fold, or the same if there are no folds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FittedView(View view, float[][] heldOut, float[][] byFold) {}
