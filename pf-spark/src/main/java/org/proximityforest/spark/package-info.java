/**
 * Proximity Forest on Apache Spark: a Spark ML {@linkplain
 * org.proximityforest.spark.ProximityForestClassifier estimator} with its {@linkplain
 * org.proximityforest.spark.ProximityForestModel model}, and {@linkplain
 * org.proximityforest.spark.Compare comparisons} for {@code spark-submit}.
 */
@NullMarked
package org.proximityforest.spark;

import org.jspecify.annotations.NullMarked;
