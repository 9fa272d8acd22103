/** Decoding text into lines, cells, numbers and times. */
@NullMarked
package org.proximityforest.data.internal.text;

import org.jspecify.annotations.NullMarked;
