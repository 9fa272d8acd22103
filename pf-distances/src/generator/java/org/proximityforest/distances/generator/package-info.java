/**
 * Writes the kernels during the build.
 *
 * <p>The JIT keeps vectors in registers only in straight-line code: a helper method that takes or
 * returns one may allocate it. So each recurrence and each power is stated once, in {@link
 * org.proximityforest.distances.generator.Recurrence} and {@link
 * org.proximityforest.distances.generator.Power}, and spelled out from there for scalars and for
 * vectors. The two agree bit for bit because they are the same operations in the same order.
 */
@NullMarked
package org.proximityforest.distances.generator;

import org.jspecify.annotations.NullMarked;
