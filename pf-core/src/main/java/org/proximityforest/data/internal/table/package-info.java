/** Reading delimited tables, wide and long. */
@NullMarked
package org.proximityforest.data.internal.table;

import org.jspecify.annotations.NullMarked;
