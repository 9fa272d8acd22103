/** Random numbers that are the same on every JDK. */
@NullMarked
package org.proximityforest.internal.random;

import org.jspecify.annotations.NullMarked;
