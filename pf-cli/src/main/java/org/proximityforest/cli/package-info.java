/** The {@code pf} command. Its interface is the command line, not these classes. */
@NullMarked
package org.proximityforest.cli;

import org.jspecify.annotations.NullMarked;
