/** One class for each command. */
@NullMarked
package org.proximityforest.cli.commands;

import org.jspecify.annotations.NullMarked;
