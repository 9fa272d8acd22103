/** Proximity Forest and PF⁺. Start at {@link org.proximityforest.forest.ProximityForest}. */
@NullMarked
package org.proximityforest.forest;

import org.jspecify.annotations.NullMarked;
