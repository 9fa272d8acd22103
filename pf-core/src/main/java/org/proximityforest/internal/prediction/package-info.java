/** The one pass that answers for a batch of series, and the doubts that come with its answers. */
@NullMarked
package org.proximityforest.internal.prediction;

import org.jspecify.annotations.NullMarked;
