package org.proximityforest.study.internal.paper;

/**
 * A classifier of the paper.
 *
 * @param name what figures call it
 * @param specification as {@code pf compare} takes it
 */
public record Entry(String name, String specification) {}
