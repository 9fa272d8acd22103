/** Pairs of series on their way through a kernel, with pruning and bounds. Not API. */
@NullMarked
package org.proximityforest.distances.internal.batches;

import org.jspecify.annotations.NullMarked;
