/** Folders and zip archives, whose files are read where they are. */
@NullMarked
package org.proximityforest.data.internal.container;

import org.jspecify.annotations.NullMarked;
