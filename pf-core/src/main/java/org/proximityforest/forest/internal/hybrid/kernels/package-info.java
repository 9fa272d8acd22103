/** The inner loops of features and views, for scalars and for vectors. */
@NullMarked
package org.proximityforest.forest.internal.hybrid.kernels;

import org.jspecify.annotations.NullMarked;
