/**
 * Comparing classifiers over an archive. Not API: may change in any release.
 *
 * <p>The steps are separate, so that they can run on different machines: {@link
 * org.proximityforest.study.internal.Plan} lists the missing jobs, a {@link
 * org.proximityforest.study.internal.Job} runs to the text of a results file, and {@link
 * org.proximityforest.study.internal.ResultsFolder} stores that text.
 */
@NullMarked
package org.proximityforest.study.internal;

import org.jspecify.annotations.NullMarked;
