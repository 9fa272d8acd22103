/** Not part of the API: what other packages need to know about nearest-neighbour classifiers. */
@NullMarked
package org.proximityforest.neighbour.internal;

import org.jspecify.annotations.NullMarked;
