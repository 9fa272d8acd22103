/** Arrays of numbers from any format: their roles, their axes and their series. */
@NullMarked
package org.proximityforest.data.internal.arrays;

import org.jspecify.annotations.NullMarked;
