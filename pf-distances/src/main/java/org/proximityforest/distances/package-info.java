/**
 * Elastic distances between series of numbers. Start at {@link
 * org.proximityforest.distances.Distances}.
 */
@NullMarked
package org.proximityforest.distances;

import org.jspecify.annotations.NullMarked;
