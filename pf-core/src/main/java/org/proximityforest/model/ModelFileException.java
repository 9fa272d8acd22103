package org.proximityforest.model;

import java.io.IOException;

/**
 * A model file that cannot be loaded. The message says why, and what to do.
 *
 * @since 1.0
 */
public final class ModelFileException extends IOException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the file. None is ever too old; later releases may add other reasons. */
  public enum Reason {
    /** It is not a model file, or holds another kind of classifier than was asked for. */
    FOREIGN,
    /** Its end is missing. */
    TRUNCATED,
    /** It has changed since it was written. */
    CORRUPT,
    /** A later release wrote it. */
    TOO_NEW,
    /** It uses a custom distance that is not installed. */
    MISSING_DISTANCE
  }

  /** What is wrong. */
  private final Reason reason;

  /**
   * Creates an exception whose message is fit to show a user.
   *
   * @param reason the kind of fault
   * @param message what is wrong, and where
   */
  public ModelFileException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** {@return what is wrong with the file} */
  public Reason reason() {
    return reason;
  }
}
