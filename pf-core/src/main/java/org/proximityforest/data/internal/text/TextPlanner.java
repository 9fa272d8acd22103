package org.proximityforest.data.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.Syntax;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.Source;

/** Settles how a text is encoded, or that it is not text, and which of its first lines to skip. */
public final class TextPlanner {

  // Signatures are written with one character for each byte. UTF-32LE starts like UTF-16LE.
  private static final String[][] BYTE_ORDER_MARKS = {
    {"\357\273\277", "UTF-8"},
    {"\377\376\0\0", "UTF-32LE"},
    {"\0\0\376\377", "UTF-32BE"},
    {"\377\376", "UTF-16LE"},
    {"\376\377", "UTF-16BE"},
  };

  private TextPlanner() {}

  public static Lines open(Input input, Planning planning) throws IOException {
    Charset known = encoding(input, planning.encoding(), planning);
    String remembered = planning.options.remembered.syntax().encoding();
    return lines(new TextDecoder(input.bytes(), known, remembered, planning), planning);
  }

  /** Starts on text that was made here, in UTF-8. */
  public static Lines openUtf8(InputStream text, Planning planning) throws IOException {
    return lines(new TextDecoder(text, UTF_8, "", planning), planning);
  }

  /**
   * Skips the lines that the option names, or as many as in training if the first is like theirs.
   */
  private static Lines lines(TextDecoder decoder, Planning planning) throws IOException {
    Lines lines = new Lines(decoder, planning);
    Syntax remembered = planning.options.remembered.syntax();
    int skipped = planning.options.skippedLines;
    planning.draft.honour(ReadOption.SKIP_LINES);
    String first = skipped > 0 || remembered.skippedLines() > 0 ? lines.peek() : null;
    if (first != null) {
      String outline = Syntax.outline(first);
      planning.draft.settlePreamble(outline);
      lines.skip(
          skipped == 0 && outline.equals(remembered.preamble())
              ? remembered.skippedLines()
              : skipped);
    }
    lines.readSample(planning.seriesPlan().sampleRows());
    return lines;
  }

  /** Returns null if nothing marks the encoding. */
  private static @Nullable Charset encoding(Input input, @Nullable Charset given, Source source)
      throws IOException {
    for (String[] mark : BYTE_ORDER_MARKS) {
      if (input.head().startsWith(mark[0])) {
        input.bytes().skipNBytes(mark[0].length());
        return Charset.forName(mark[1]);
      }
    }
    String head = input.head();
    if (given != null || head.indexOf('\0') < 0) {
      return given;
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
