/** The hybrid forests' recipes, and the fitting that follows them. */
@NullMarked
package org.proximityforest.forest.internal.hybrid;

import org.jspecify.annotations.NullMarked;
