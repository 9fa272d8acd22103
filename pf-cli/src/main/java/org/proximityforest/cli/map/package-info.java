/** Series laid out in a plane, so that those which a forest finds alike lie together. */
@NullMarked
package org.proximityforest.cli.map;

import org.jspecify.annotations.NullMarked;
