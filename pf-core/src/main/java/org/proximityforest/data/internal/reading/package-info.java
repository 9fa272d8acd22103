/**
 * What all readers share. Planners see the options, through {@code Planning}, and guess; parsers
 * follow a plan, and report to a {@code Source}.
 */
@NullMarked
package org.proximityforest.data.internal.reading;

import org.jspecify.annotations.NullMarked;
