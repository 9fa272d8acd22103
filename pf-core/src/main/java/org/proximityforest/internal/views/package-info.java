/** Views: small models that give a series a score for each class. */
@NullMarked
package org.proximityforest.internal.views;

import org.jspecify.annotations.NullMarked;
