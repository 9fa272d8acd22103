package org.proximityforest.model;

import org.proximityforest.data.Series;

/**
 * A training series that a model holds.
 *
 * @param row its position in the training data, counted from 0
 * @param label its label
 * @param series its values as the model compares them: after its preprocessing
 * @since 1.1
 */
public record TrainingSeries(int row, String label, Series series) {}
