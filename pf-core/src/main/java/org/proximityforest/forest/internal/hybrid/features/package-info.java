/** Turning a series into many numbers that describe its shape. */
@NullMarked
package org.proximityforest.forest.internal.hybrid.features;

import org.jspecify.annotations.NullMarked;
