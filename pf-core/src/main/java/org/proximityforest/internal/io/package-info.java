/** Writing files safely. */
@NullMarked
package org.proximityforest.internal.io;

import org.jspecify.annotations.NullMarked;
