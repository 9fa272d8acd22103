/** Settings as text: reading them, writing them, and naming them in messages. */
@NullMarked
package org.proximityforest.internal.settings;

import org.jspecify.annotations.NullMarked;
