/** The stages through which the answers of {@code pf predict} stream to their output. */
@NullMarked
package org.proximityforest.cli.answers;

import org.jspecify.annotations.NullMarked;
