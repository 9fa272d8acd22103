package org.proximityforest.cli.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/** Makes a failed write end the command, where a {@code PrintWriter} would carry on unaware. */
public final class StandardOutput extends OutputStream {
  private final OutputStream stream;

  public StandardOutput(OutputStream stream) {
    this.stream = stream;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      stream.write(bytes, offset, length);
    } catch (IOException e) {
      throw new Failure(e);
    }
  }

  /** Standard output could not be written. */
  public static final class Failure extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    private final String reason;

    private Failure(IOException cause) {
      super("cannot write to standard output: " + cause.getMessage(), cause);
      reason = String.valueOf(cause.getMessage());
    }

    /** Tells whether the reader merely had enough, as {@code head} does. */
    public boolean isClosedPipe() {
      if (reason.toLowerCase(Locale.ROOT).contains("pipe")) {
        return true;
      }
      // Java gives no error code and the system may translate its text, so provoke the same error.
      try {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
          sink.write(ByteBuffer.allocate(1));
        }
        return false;
      } catch (IOException closedPipe) {
        return reason.equals(closedPipe.getMessage());
      }
    }
  }
}
