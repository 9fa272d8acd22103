/** Reading the ARFF format. */
@NullMarked
package org.proximityforest.data.internal.arff;

import org.jspecify.annotations.NullMarked;
