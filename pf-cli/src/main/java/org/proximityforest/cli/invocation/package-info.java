/** What surrounds every command: its base class, its class path and its failures. */
@NullMarked
package org.proximityforest.cli.invocation;

import org.jspecify.annotations.NullMarked;
