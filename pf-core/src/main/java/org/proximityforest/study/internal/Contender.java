package org.proximityforest.study.internal;

import java.io.Serializable;

/**
 * A classifier in a results folder.
 *
 * @param folder the subfolder of its results, and its name to tsml-eval
 * @param name what tables and figures call it
 * @param specification every setting that decides its models
 */
public record Contender(String folder, String name, String specification) implements Serializable {}
