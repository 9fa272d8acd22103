package org.proximityforest.data.internal.reading;

import java.util.function.Supplier;

/**
 * What a folder or an archive knows of one of its files.
 *
 * @param sensor "" unless each sensor has files of its own
 * @param advice what to add to a refusal of the file, or ""
 */
public record Membership(Labelling labelling, String sensor, Supplier<String> advice) {
  /** Where the file's label comes from. */
  public enum Labelling {
    CONTENT,
    /** Its subfolder, unless the file has one. That is a guess. */
    SUBFOLDER,
    /** The same, where the subfolders are named as people are. */
    PERSON,
    /** A field of a pattern. */
    PATTERN
  }
}
