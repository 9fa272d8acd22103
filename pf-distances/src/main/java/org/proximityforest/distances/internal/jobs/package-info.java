/** What the threads of a job share while they measure. Not API. */
@NullMarked
package org.proximityforest.distances.internal.jobs;

import org.jspecify.annotations.NullMarked;
