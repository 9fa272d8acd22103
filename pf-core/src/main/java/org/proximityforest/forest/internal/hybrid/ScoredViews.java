package org.proximityforest.forest.internal.hybrid;

import org.proximityforest.forest.internal.hybrid.views.Views;

/** New views, and the scores of each training series. */
record ScoredViews(Views views, TrainingScores scores) {}
