/**
 * The process that does the work of the Python package. Its protocol is private, and may change in
 * any release.
 */
@NullMarked
package org.proximityforest.cli.engine;

import org.jspecify.annotations.NullMarked;
