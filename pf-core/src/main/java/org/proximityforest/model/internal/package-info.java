/** Not API: may change in any release. */
@NullMarked
package org.proximityforest.model.internal;

import org.jspecify.annotations.NullMarked;
