/**
 * Nearest-neighbour classifiers, DTW⁺ and ADTW⁺ among them. Start at {@link
 * org.proximityforest.neighbour.NearestNeighbour}.
 */
@NullMarked
package org.proximityforest.neighbour;

import org.jspecify.annotations.NullMarked;
