/** Training on shards of the data, of which one at a time is in memory. */
@NullMarked
package org.proximityforest.forest.internal.shards;

import org.jspecify.annotations.NullMarked;
