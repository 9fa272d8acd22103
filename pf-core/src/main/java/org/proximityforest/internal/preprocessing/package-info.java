/** Making series ready to be compared. */
@NullMarked
package org.proximityforest.internal.preprocessing;

import org.jspecify.annotations.NullMarked;
