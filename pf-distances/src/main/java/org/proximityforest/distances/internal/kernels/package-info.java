/** The inner loops, their memory, and their way to being compiled. Not API. */
@NullMarked
package org.proximityforest.distances.internal.kernels;

import org.jspecify.annotations.NullMarked;
