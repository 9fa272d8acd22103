/** Sharing a job among threads, and counting its progress. */
@NullMarked
package org.proximityforest.internal.concurrent;

import org.jspecify.annotations.NullMarked;
