/** Cutting recordings into windows, and labelling them from files of their own. */
@NullMarked
package org.proximityforest.data.internal.recordings;

import org.jspecify.annotations.NullMarked;
