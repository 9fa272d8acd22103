/** Drawings, as SVG inside HTML. Not API: may change in any release. */
@NullMarked
package org.proximityforest.cli.charts;

import org.jspecify.annotations.NullMarked;
