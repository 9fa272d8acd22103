package org.proximityforest.forest.internal.hybrid.views;

/**
 * A new view, and what it gives the series of its sample.
 *
 * @param heldOut by series, then place: the scores of a fit that did not see that series
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FittedView(View view, float[][] heldOut) {}
