/**
 * What a series is beyond its public face: its arrays, labels, channels and ordinary values.
 * Nothing here reads a file.
 */
@NullMarked
package org.proximityforest.data.internal;

import org.jspecify.annotations.NullMarked;
