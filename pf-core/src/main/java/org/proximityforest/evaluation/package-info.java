/** Scoring a classifier: accuracy, cross-validation, and synthetic data to try it on. */
@NullMarked
package org.proximityforest.evaluation;

import org.jspecify.annotations.NullMarked;
