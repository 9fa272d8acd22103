/** Turning a series into many numbers that describe its shape. */
@NullMarked
package org.proximityforest.internal.features;

import org.jspecify.annotations.NullMarked;
