package org.proximityforest.forest.internal.hybrid;

import java.util.List;
import org.proximityforest.forest.internal.hybrid.features.BlockPlan;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;

/**
 * A view to fit.
 *
 * @param hasOwnSample whether, of too many series to take all, it draws a sample of its own. If
 *     not, it takes the one on which features are drawn, which saves computing them again
 */
record ViewPlan(ViewKind kind, boolean hasOwnSample, List<BlockPlan> blocks) {}
