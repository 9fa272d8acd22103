package org.proximityforest.forest;

/**
 * How good one of a forest's views is, and how often it won. A view is a small model whose scores
 * for the classes serve as a measure. See {@link ProximityForest#views}.
 *
 * @param measure the name in the pool of the measure that draws it, such as {@code pf-mixed}
 * @param accuracy the share of training series that it classifies rightly when fitted without them,
 *     and without all that the forest {@linkplain ProximityForest#heldOutBy held out} with them
 * @param splits the number of splits that use it
 * @since 1.1
 */
public record ViewSummary(String measure, double accuracy, int splits) {}
