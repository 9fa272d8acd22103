/** Recordings, step by step: their parts, their windows, and the sensors that make them up. */
@NullMarked
package org.proximityforest.data.internal.recordings;

import org.jspecify.annotations.NullMarked;
