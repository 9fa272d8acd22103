package org.proximityforest.data;

/**
 * The dimensions of a collection of series.
 *
 * @param channels the number of channels in every series
 * @param minLength the length of the shortest series
 * @param maxLength the length of the longest series
 * @since 1.0
 */
public record Shape(int channels, int minLength, int maxLength) {}
