/** What all classifiers share: training, predicting and saving. */
@NullMarked
package org.proximityforest.model;

import org.jspecify.annotations.NullMarked;
