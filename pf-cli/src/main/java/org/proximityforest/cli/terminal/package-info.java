/** Standard output, standard error and progress bars. */
@NullMarked
package org.proximityforest.cli.terminal;

import org.jspecify.annotations.NullMarked;
