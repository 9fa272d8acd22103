package org.proximityforest.neighbour;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The best that leave-one-out cross-validation found for one γ.
 *
 * @param gamma the exponent
 * @param window the smallest of the best windows, or empty if no window is tuned
 * @param penalty the median of the best penalties, or empty if no penalty is tuned
 * @param accuracy the share of training series whose nearest other series is of their own class,
 *     under the best settings of the grid
 * @since 1.0
 */
public record Tuning(double gamma, OptionalInt window, OptionalDouble penalty, double accuracy) {}
