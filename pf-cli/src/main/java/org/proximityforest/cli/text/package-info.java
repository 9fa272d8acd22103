/** Tables, numbers and JSON as the commands print them. */
@NullMarked
package org.proximityforest.cli.text;

import org.jspecify.annotations.NullMarked;
