package org.proximityforest.data.internal.reading;

/** The channels and lengths of the training data of the model that a file is read for. */
public record ExpectedShape(int channels, int minLength, int maxLength) {}
