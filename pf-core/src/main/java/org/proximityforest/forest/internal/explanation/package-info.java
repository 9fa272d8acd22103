/** Which training series a series resembles, and which of its time steps decide the vote. */
@NullMarked
package org.proximityforest.forest.internal.explanation;

import org.jspecify.annotations.NullMarked;
