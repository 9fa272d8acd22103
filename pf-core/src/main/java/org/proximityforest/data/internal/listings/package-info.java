/** Labels and groups from files of their own: by id, by position, by step or by interval. */
@NullMarked
package org.proximityforest.data.internal.listings;

import org.jspecify.annotations.NullMarked;
