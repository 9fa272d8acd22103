package org.proximityforest.forest.internal.hybrid;

import org.proximityforest.forest.internal.hybrid.views.FittedView;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;

/** A new view, with the training rows of its sample. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record SampledView(ViewKind kind, FittedView fitted, int[] rows) {}
