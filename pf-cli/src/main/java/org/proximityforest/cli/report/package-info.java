/** The report on a study: tables, figures and the page. Not API: may change in any release. */
@NullMarked
package org.proximityforest.cli.report;

import org.jspecify.annotations.NullMarked;
