/** Options that commands share, and what they stand for. */
@NullMarked
package org.proximityforest.cli.options;

import org.jspecify.annotations.NullMarked;
