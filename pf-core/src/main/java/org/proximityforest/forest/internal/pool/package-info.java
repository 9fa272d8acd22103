/** A forest's settings, the measures in its pool, and how their parameters are drawn. */
@NullMarked
package org.proximityforest.forest.internal.pool;

import org.jspecify.annotations.NullMarked;
