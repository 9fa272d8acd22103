/** The list of formats, and the choice among them. */
@NullMarked
package org.proximityforest.data.internal.formats;

import org.jspecify.annotations.NullMarked;
