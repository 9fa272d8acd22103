package org.proximityforest.data.internal.text;

/** What may pad a cell or a line without meaning anything. */
public final class Spaces {
  private static final char DOS_END_OF_FILE = 0x1a;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private Spaces() {}

  public static boolean isSpace(char c) {
    if (c > ' ' && c < 0x80) {
      return false;
    }
    // Joining files leaves their byte-order marks in the middle.
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == BYTE_ORDER_MARK
        || c == DOS_END_OF_FILE;
  }

  /** Returns where a range of text starts once its padding is left out. */
  public static int skip(String text, int from, int to) {
    int start = from;
    while (start < to && isSpace(text.charAt(start))) {
      start++;
    }
    return start;
  }

  /** Returns where a range of text ends once its padding is left out. */
  static int skipBack(String text, int from, int to) {
    int end = to;
    while (end > from && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  public static String strip(String text) {
    int start = skip(text, 0, text.length());
    return text.substring(start, skipBack(text, start, text.length()));
  }
}
