/** Series, labelled datasets, and reading them from files. */
@NullMarked
package org.proximityforest.data;

import org.jspecify.annotations.NullMarked;
