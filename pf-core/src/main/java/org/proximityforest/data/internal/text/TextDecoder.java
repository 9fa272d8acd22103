package org.proximityforest.data.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;

/**
 * Turns bytes into pieces of text. A known encoding is held to. An unknown one is taken for UTF-8,
 * and each byte that breaks UTF-8 for Windows-1252, which needs no second pass over the file.
 */
final class TextDecoder {
  private static final int PIECE = 1 << 15;

  private final InputStream in;
  private final String rememberedEncoding;
  private final Source source;
  private CharsetDecoder decoder;
  private boolean guessing;
  private final ByteBuffer bytes = ByteBuffer.allocate(PIECE).flip();
  private final CharBuffer chars = CharBuffer.allocate(PIECE);
  private boolean ended;
  private @Nullable Charset fallback;

  TextDecoder(
      InputStream in, @Nullable Charset encoding, String rememberedEncoding, Source source) {
    this.rememberedEncoding = rememberedEncoding;
    this.in = in;
    this.source = source;
    this.guessing = encoding == null;
    this.decoder = (encoding == null ? UTF_8 : encoding).newDecoder();
    source.describe("encoding", decoder.charset().name());
  }

  /** Returns the next piece, which is empty at the end. It starts on the given line. */
  String next(long line) throws IOException {
    chars.clear();
    while (chars.position() == 0) {
      if (decoder.decode(bytes, chars, ended).isError()) {
        // Text before a bad byte goes out first, so that the byte's line is known.
        if (chars.position() == 0 && !turnsToRemembered()) {
          chars.put(decodeStrayByte(line));
        }
      } else if (ended) {
        break;
      } else if (chars.position() == 0) {
        fill();
      }
    }
    return new String(chars.array(), 0, chars.position());
  }

  private void fill() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("reading was interrupted");
    }
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  /** Text that is not UTF-8 is taken to be encoded as the model's training data was. */
  private boolean turnsToRemembered() {
    String name = rememberedEncoding;
    Charset remembered = guessing && !name.isEmpty() ? Charset.availableCharsets().get(name) : null;
    if (remembered == null || remembered.name().startsWith("UTF")) {
      return false;
    }
    guessing = false;
    decoder = remembered.newDecoder();
    source.describe("encoding", name);
    return true;
  }

  private char decodeStrayByte(long line) {
    if (!guessing) {
      throw source.fault(
          line,
          "the text is not valid "
              + decoder.charset()
              + "; the file is damaged, or needs another `encoding`");
    }
    if (fallback == null) {
      fallback = Charset.forName("windows-1252");
      source.describe("encoding", fallback.name());
      source.noticeIfNew(
          Remark.ENCODING,
          line,
          "the text is not UTF-8 and is read as Windows-1252; `encoding` names another");
    }
    byte stray = bytes.get();
    char decoded = new String(new byte[] {stray}, fallback).charAt(0);
    // Five bytes have no character. They must not become one, or labels could merge.
    return decoded == '\ufffd' ? (char) (stray & 0xff) : decoded;
  }
}
