/** Views: small models that give a series a score for each class. */
@NullMarked
package org.proximityforest.forest.internal.hybrid.views;

import org.jspecify.annotations.NullMarked;
