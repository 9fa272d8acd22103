/** What the commands print of data, models and predictions. */
@NullMarked
package org.proximityforest.cli.results;

import org.jspecify.annotations.NullMarked;
