/** The pages of inspect, test, evaluate and explain. Not API: may change in any release. */
@NullMarked
package org.proximityforest.cli.pages;

import org.jspecify.annotations.NullMarked;
