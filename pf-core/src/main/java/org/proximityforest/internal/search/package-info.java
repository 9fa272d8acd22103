/** Finding the nearest of some series. */
@NullMarked
package org.proximityforest.internal.search;

import org.jspecify.annotations.NullMarked;
