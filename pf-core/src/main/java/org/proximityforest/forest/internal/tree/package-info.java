/** A trained forest, and the way of a series through it. */
@NullMarked
package org.proximityforest.forest.internal.tree;

import org.jspecify.annotations.NullMarked;
