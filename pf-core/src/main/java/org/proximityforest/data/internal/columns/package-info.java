/** Any table as rows and columns, and what its columns hold and are called. */
@NullMarked
package org.proximityforest.data.internal.columns;

import org.jspecify.annotations.NullMarked;
