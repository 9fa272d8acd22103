package org.proximityforest.forest;

/**
 * Whether a series' level, the mean of each channel, tells its class in a group or recording that
 * was not trained on. The accuracies are those of giving a series the class of the one nearest to
 * it in level alone. See {@link ProximityForest#levelFinding}.
 *
 * @param seenAccuracy if the nearest may be of the same group
 * @param unseenAccuracy if it must be of another
 * @param chanceAccuracy if it is any series
 * @param removed whether the level misleads, so that the forest removes it from every series
 * @since 1.2
 */
public record LevelFinding(
    double seenAccuracy, double unseenAccuracy, double chanceAccuracy, boolean removed) {}
