package org.proximityforest.data.internal.wav;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * The samples of a file that does not say how many it has. They end where a chunk of tags starts,
 * whose marks no sound has by chance.
 */
final class BytesBeforeTags extends InputStream {
  /** A dot stands for a byte of the chunk's size. */
  private static final List<String> MARKS =
      List.of("LIST....INFO", "LIST....adtl", "id3 ....ID3", "ID3 ....ID3");

  private final BufferedInputStream in;
  private boolean ended;

  BytesBeforeTags(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public int read() throws IOException {
    int next = ended ? -1 : in.read();
    for (int m = 0; (next == 'L' || next == 'i' || next == 'I') && m < MARKS.size(); m++) {
      ended = ended || (MARKS.get(m).charAt(0) == next && continuesWith(MARKS.get(m).substring(1)));
    }
    return ended ? -1 : next;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = 0;
    for (int next; count < length && (next = read()) >= 0; ) {
      bytes[offset + count++] = (byte) next;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  /** Looks no further than the first byte that differs, since a live stream may pause. */
  private boolean continuesWith(String mark) throws IOException {
    in.mark(mark.length());
    int at = 0;
    for (int next;
        at < mark.length()
            && (next = in.read()) >= 0
            && (mark.charAt(at) == '.' || mark.charAt(at) == next); ) {
      at++;
    }
    in.reset();
    return at == mark.length();
  }
}
