package org.proximityforest.neighbour;

/**
 * A γ with its best parameter.
 *
 * @param parameter the window or the penalty, or 0 if there is neither
 * @param correct how many training series leave-one-out got right, or 0 if nothing was tuned
 */
record Choice(double gamma, double parameter, int correct) {}
