package org.proximityforest.forest.internal.hybrid;

import org.jspecify.annotations.Nullable;
import org.proximityforest.forest.internal.hybrid.views.Views;

/**
 * New views, the scores of each training series, and what judges familiarity if the recipe has
 * that.
 */
record ScoredViews(Views views, TrainingScores scores, @Nullable Familiarity familiarity) {}
