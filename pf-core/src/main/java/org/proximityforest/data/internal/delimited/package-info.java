/** Delimited text as a table: its delimiter, its decimal mark and its heading. */
@NullMarked
package org.proximityforest.data.internal.delimited;

import org.jspecify.annotations.NullMarked;
