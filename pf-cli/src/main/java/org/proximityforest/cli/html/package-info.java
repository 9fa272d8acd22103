/** HTML pages and the markup in them. Not API: may change in any release. */
@NullMarked
package org.proximityforest.cli.html;

import org.jspecify.annotations.NullMarked;
