/** Reads the series of any table, as its plan says. */
@NullMarked
package org.proximityforest.data.internal.table;

import org.jspecify.annotations.NullMarked;
