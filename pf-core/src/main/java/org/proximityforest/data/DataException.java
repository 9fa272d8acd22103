package org.proximityforest.data;

/**
 * Data that cannot be read or used. The message names the place and the cause.
 *
 * @since 1.0
 */
public final class DataException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /**
   * Creates an exception whose message is fit to show a user.
   *
   * @param message what is wrong, and where
   */
  public DataException(String message) {
    super(message);
  }

  /**
   * Creates an exception whose message is fit to show a user, with the fault behind it.
   *
   * @param message what is wrong, and where
   * @param cause the fault behind it
   */
  public DataException(String message, Throwable cause) {
    super(message, cause);
  }
}
