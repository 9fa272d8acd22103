/** Forests that predict a number, with intervals, and the scores of such predictions. */
@NullMarked
package org.proximityforest.regression;

import org.jspecify.annotations.NullMarked;
