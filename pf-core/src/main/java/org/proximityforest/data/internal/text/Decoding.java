package org.proximityforest.data.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.ReadOption;
import org.proximityforest.data.internal.Source;

/** Tells from its first bytes how a text is encoded, or that it is not text. */
public final class Decoding {

  // Signatures are written with one character for each byte. UTF-32LE starts like UTF-16LE.
  private static final String[][] BYTE_ORDER_MARKS = {
    {"\357\273\277", "UTF-8"},
    {"\377\376\0\0", "UTF-32LE"},
    {"\0\0\376\377", "UTF-32BE"},
    {"\377\376", "UTF-16LE"},
    {"\376\377", "UTF-16BE"},
  };

  private Decoding() {}

  public static TextDecoder open(Input input, Source source) throws IOException {
    source.draft.honour(ReadOption.ENCODING);
    return new TextDecoder(input.bytes(), encoding(input, source), source);
  }

  /** Starts on text that was made here, to which no option applies. */
  public static TextDecoder openUtf8(InputStream text, Source source) {
    return new TextDecoder(text, UTF_8, source);
  }

  /** Returns null if nothing marks the encoding. */
  private static @Nullable Charset encoding(Input input, Source source) throws IOException {
    for (String[] mark : BYTE_ORDER_MARKS) {
      if (input.head().startsWith(mark[0])) {
        input.bytes().skipNBytes(mark[0].length());
        return Charset.forName(mark[1]);
      }
    }
    String head = input.head();
    if (source.options.encoding != null || head.indexOf('\0') < 0) {
      return source.options.encoding;
    }
    // In UTF-16, the high byte of every digit and delimiter is zero.
    int even = zeros(head, 0);
    int odd = zeros(head, 1);
    if (Math.max(even, odd) > head.length() / 3 && Math.min(even, odd) <= head.length() / 50) {
      return even > odd ? UTF_16BE : UTF_16LE;
    }
    throw source.fault("this is a binary file (it holds NUL bytes), not series in text form");
  }

  private static int zeros(String head, int parity) {
    int count = 0;
    for (int i = parity; i < head.length(); i += 2) {
      count += head.charAt(i) == 0 ? 1 : 0;
    }
    return count;
  }
}
