/** Running long work for a command, with checks, timing and progress. */
@NullMarked
package org.proximityforest.cli.jobs;

import org.jspecify.annotations.NullMarked;
