/** Reading the {@code .ts} format. */
@NullMarked
package org.proximityforest.data.internal.ts;

import org.jspecify.annotations.NullMarked;
