/** Not API: may change in any release. */
@NullMarked
package org.proximityforest.forest.internal;

import org.jspecify.annotations.NullMarked;
