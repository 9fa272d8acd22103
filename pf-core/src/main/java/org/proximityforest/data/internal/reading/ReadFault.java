package org.proximityforest.data.internal.reading;

/** Content that cannot be read. It reaches users as a {@code DataException} with this message. */
public final class ReadFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  ReadFault(String message) {
    super(message);
  }
}
