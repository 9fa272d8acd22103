/** Any classifier by its name or from its file. */
@NullMarked
package org.proximityforest;

import org.jspecify.annotations.NullMarked;
