package org.proximityforest.data;

/** A line of a file without its line end, and its number counted from 1. */
record Line(long number, String text) {
  /** Returns whether it is marked as a comment, or fences text copied from Markdown. */
  boolean hasCommentMark() {
    int start = Spaces.skip(text, 0, text.length());
    return text.startsWith("#", start)
        || text.startsWith("%", start)
        || text.startsWith("```", start);
  }

  boolean isBlank() {
    return Spaces.skip(text, 0, text.length()) == text.length();
  }
}
