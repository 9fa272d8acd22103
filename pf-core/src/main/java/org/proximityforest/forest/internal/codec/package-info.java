/** Forests and trees as bytes. */
@NullMarked
package org.proximityforest.forest.internal.codec;

import org.jspecify.annotations.NullMarked;
