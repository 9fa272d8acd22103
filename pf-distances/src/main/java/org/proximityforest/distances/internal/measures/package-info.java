/** What each elastic measure is, and its parameters. Not API. */
@NullMarked
package org.proximityforest.distances.internal.measures;

import org.jspecify.annotations.NullMarked;
