/** Ranks and significance tests over a table of accuracies. Not API: may change in any release. */
@NullMarked
package org.proximityforest.study.internal.statistics;

import org.jspecify.annotations.NullMarked;
