package org.proximityforest.cli.jobs;

import java.util.List;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.model.Prediction;

/** A model's predictions for test series, their scores, and the wall-clock time that they took. */
public record Tested(List<Prediction> predictions, Evaluation evaluation, double seconds) {}
