/** Growing trees, and judging them by their training data. */
@NullMarked
package org.proximityforest.forest.internal.training;

import org.jspecify.annotations.NullMarked;
