/** Proposes the plan of a table from its names and first rows, and asks where it is in doubt. */
@NullMarked
package org.proximityforest.data.internal.rules;

import org.jspecify.annotations.NullMarked;
