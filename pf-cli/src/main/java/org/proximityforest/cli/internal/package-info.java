/** Tables, numbers and JSON as the commands print them. Not API: may change in any release. */
@NullMarked
package org.proximityforest.cli.internal;

import org.jspecify.annotations.NullMarked;
