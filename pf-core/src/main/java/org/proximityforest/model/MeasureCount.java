package org.proximityforest.model;

import java.util.OptionalDouble;

/**
 * How often a model uses a measure with one γ.
 *
 * @param measure the measure's name in the pool, such as {@code dtw}
 * @param gamma the exponent, or empty for a measure whose exponent is not chosen
 * @param count the number of splits, or 1 for a nearest-neighbour classifier
 * @since 1.0
 */
public record MeasureCount(String measure, OptionalDouble gamma, int count) {}
