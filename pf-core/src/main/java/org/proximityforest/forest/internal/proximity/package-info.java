/** Proximities from the leaves that series share, and the search for the highest. */
@NullMarked
package org.proximityforest.forest.internal.proximity;

import org.jspecify.annotations.NullMarked;
