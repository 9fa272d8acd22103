/** The value that says how an input is read, and that a model remembers. */
@NullMarked
package org.proximityforest.data.internal.plan;

import org.jspecify.annotations.NullMarked;
