package org.proximityforest.data.internal.text;

/** A line of a file without its line end, and its number counted from 1. */
public record Line(long number, String text, boolean afterBlank) {
  /** Returns whether it is marked as a comment, or fences text copied from Markdown. */
  public boolean hasCommentMark() {
    int start = Spaces.skip(text, 0, text.length());
    return text.startsWith("#", start)
        || text.startsWith("%", start)
        || text.startsWith("```", start);
  }

  /** Returns whether it is a comment in any format, since its mark stands alone. */
  public boolean isComment() {
    int next = Spaces.skip(text, 0, text.length()) + 1;
    return hasCommentMark() && (next == text.length() || text.charAt(next) == ' ');
  }

  boolean isBlank() {
    return Spaces.skip(text, 0, text.length()) == text.length();
  }
}
