/**
 * The experiments and claims of the paper behind PF⁺, as data, and the comparisons that test them.
 * Not API: may change in any release.
 */
@NullMarked
package org.proximityforest.study.internal.paper;

import org.jspecify.annotations.NullMarked;
