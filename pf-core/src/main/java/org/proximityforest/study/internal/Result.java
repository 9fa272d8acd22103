package org.proximityforest.study.internal;

import java.util.List;
import org.proximityforest.model.MeasureCount;

/**
 * What a report needs from one results file.
 *
 * @param digest identifies the data, before noise and resampling
 * @param trainMillis processor time, summed over threads
 * @param testMillis processor time, summed over threads
 */
record Result(
    String specification,
    double noise,
    String digest,
    double accuracy,
    long trainMillis,
    long testMillis,
    List<MeasureCount> choices) {}
