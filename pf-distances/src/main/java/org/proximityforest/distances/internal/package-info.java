/** Not API: may change in any release. */
@NullMarked
package org.proximityforest.distances.internal;

import org.jspecify.annotations.NullMarked;
