package org.proximityforest.data;

/** Data that cannot be read or used. The message names the place and the cause. */
public final class DataException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is fit to show a user. */
  public DataException(String message) {
    super(message);
  }

  /** Creates an exception whose message is fit to show a user, with the fault behind it. */
  public DataException(String message, Throwable cause) {
    super(message, cause);
  }
}
