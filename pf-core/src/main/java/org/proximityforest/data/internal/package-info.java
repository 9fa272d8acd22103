/** What the readers of all formats share, and the interface that they implement. */
@NullMarked
package org.proximityforest.data.internal;

import org.jspecify.annotations.NullMarked;
