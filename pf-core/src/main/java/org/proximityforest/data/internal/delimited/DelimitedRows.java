package org.proximityforest.data.internal.delimited;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.QuotedRows;
import org.proximityforest.data.internal.text.Row;

/** The rows of delimited text, without its comments and blank lines. */
final class DelimitedRows {
  private final Lines lines;
  private final char delimiter;
  private final boolean endsInSemicolon;
  private final Source source;
  private boolean markedRowReported;

  /** Whether a blank line was above something that has been skipped. */
  private boolean blankAbove;

  DelimitedRows(Lines lines, char delimiter, boolean endsInSemicolon, Source source) {
    this.lines = lines;
    this.delimiter = delimiter;
    this.endsInSemicolon = endsInSemicolon;
    this.source = source;
  }

  static Line withoutSemicolon(Line line) {
    return new Line(
        line.number(), CharMatcher.anyOf("; \t").trimTrailingFrom(line.text()), line.afterBlank());
  }

  @Nullable Row next() throws IOException {
    for (Line whole = lines.next(); whole != null; whole = lines.next()) {
      Line line = endsInSemicolon ? withoutSemicolon(whole) : whole;
      blankAbove |= line.afterBlank();
      if (!isComment(line)) {
        Row row =
            line.text().indexOf('"') < 0
                ? Row.split(line.number(), line.text(), delimiter, source)
                : QuotedRows.split(line, lines, delimiter, source);
        if (row.width() > 0) {
          row.afterBlank = blankAbove;
          blankAbove = false;
          return row;
        }
        blankAbove = true;
      }
    }
    return null;
  }

  /** A row may start with a label such as {@code #1}, or a column name such as {@code #}. */
  private boolean isComment(Line line) {
    if (!line.hasCommentMark()) {
      return false;
    }
    if (line.isComment()) {
      return true;
    }
    Row row = Row.split(line.number(), line.text().replace("\"", ""), delimiter, source);
    if (row.cell(0).equals("#") && row.width() > 2) {
      return false;
    }
    int numeric = 0;
    int words = 0;
    for (int column = 1; column < row.size(); column++) {
      double value = row.parseEitherWay(column);
      numeric += Numbers.isNumber(value) ? 1 : 0;
      words += value == Numbers.TEXT ? 1 : 0;
    }
    boolean comment = numeric == 0 || words > numeric;
    if (!comment && !markedRowReported) {
      markedRowReported = true;
      source.noticeIfNew(
          Remark.MARKED_ROW,
          line.number(),
          "read as a row; a comment would need a space after its mark");
    }
    return comment;
  }
}
