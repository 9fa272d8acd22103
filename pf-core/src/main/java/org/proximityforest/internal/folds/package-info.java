/** Divides series so that none is judged by a model that has seen a close relative. */
@NullMarked
package org.proximityforest.internal.folds;

import org.jspecify.annotations.NullMarked;
