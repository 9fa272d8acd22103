package org.proximityforest.data.internal.plan;

import com.google.common.base.CharMatcher;
import org.jspecify.annotations.Nullable;

/**
 * What options said of how a text is written. Null and "" leave a matter to the content.
 *
 * @param preamble the outline of the first skipped line, by which another file is known to have one
 * @param dayFirst the order of dates such as 01/02/2024, by an option or by the dates themselves
 */
public record Syntax(
    int skippedLines,
    String preamble,
    @Nullable Boolean header,
    @Nullable Character delimiter,
    @Nullable Character decimalMark,
    String encoding,
    @Nullable Boolean dayFirst) {
  public static final Syntax NONE = new Syntax(0, "", null, null, null, "", null);

  private static final int MOST_LETTERS = 8;

  /**
   * Returns what a line shares with its like in other files: its first word, and its number of
   * cells.
   */
  public static String outline(String line) {
    int start = 0;
    while (start < line.length() && "\"#%/* \t".indexOf(line.charAt(start)) >= 0) {
      start++;
    }
    int end = start;
    while (end < Math.min(line.length(), start + MOST_LETTERS)
        && Character.isLetter(line.charAt(end))) {
      end++;
    }
    return end > start
        ? line.substring(start, end)
        : Integer.toString(CharMatcher.anyOf(",;\t|").countIn(line));
  }
}
