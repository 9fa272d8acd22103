package org.proximityforest.data.internal.arff;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Spaces;

/** Splits ARFF text, which is not CSV: it has two kinds of quotes, backslashes and comments. */
final class ArffCells {
  private final long line;
  private final String text;
  private final Source source;
  private int at;

  ArffCells(long line, String text, Source source) {
    this.line = line;
    this.text = text;
    this.source = source;
  }

  /** Splits a list of values at its commas or, if it has none, at its spaces and tabs. */
  static Row split(long line, String text, Source source) {
    if (text.indexOf('\'') < 0 && text.indexOf('"') < 0 && text.indexOf('%') < 0) {
      return Row.split(line, text, text.indexOf(',') < 0 ? Row.SPACES : ',', source);
    }
    return new ArffCells(line, text, source).cells(text.indexOf(',') < 0 ? " \t" : ",\t");
  }

  /**
   * Splits as Weka does, at any spaces and commas, which a label without quotes then cannot hold.
   */
  static Row splitAnywhere(long line, String text, Source source) {
    return new ArffCells(line, text, source).cells(" \t,");
  }

  private Row cells(String ends) {
    List<String> cells = new ArrayList<>();
    while (hasMore()) {
      if (cells.size() == Limits.COLUMNS) {
        throw Limits.tooLong(source, line);
      }
      cells.add(next(ends));
    }
    return Row.of(line, cells, source);
  }

  /**
   * Returns a row's text up to its comment.
   *
   * @param anywhere whether a % that touches a cell starts one too, as it does not in a label such
   *     as 50%
   */
  static String withoutComment(String text, boolean anywhere) {
    char quote = 0;
    for (int at = text.indexOf('%') < 0 ? text.length() : 0; at < text.length(); at++) {
      char c = text.charAt(at);
      char before = at == 0 ? ' ' : text.charAt(at - 1);
      if (quote != 0) {
        at += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if ((c == '\'' || c == '"') && " \t,{".indexOf(before) >= 0) {
        quote = c;
      } else if (c == '%' && (anywhere || " \t}'\"".indexOf(before) >= 0)) {
        return Spaces.strip(text.substring(0, at));
      }
    }
    return text;
  }

  /** Returns whether anything but a comment is left. */
  boolean hasMore() {
    at = Spaces.skip(text, at, text.length());
    return at < text.length() && text.charAt(at) != '%';
  }

  /** Returns the next cell, which is quoted or runs to one of the given characters. */
  String next(String ends) {
    if (!hasMore()) {
      return "";
    }
    char first = text.charAt(at);
    String cell = first == '\'' || first == '"' ? quoted(first) : bare(ends);
    if (hasMore() && text.charAt(at) == ',') {
      at++;
    }
    return cell;
  }

  String rest() {
    return Spaces.strip(text.substring(at));
  }

  private String bare(String ends) {
    int start = at;
    // A label such as 50% is not a comment.
    while (at < text.length() && ends.indexOf(text.charAt(at)) < 0 && !text.startsWith(" %", at)) {
      at++;
    }
    return Spaces.strip(text.substring(start, at));
  }

  private String quoted(char quote) {
    StringBuilder cell = new StringBuilder();
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == quote) {
        at++;
        return cell.toString();
      }
      cell.append(c == '\\' && at + 1 < text.length() ? unescape(text.charAt(++at)) : c);
    }
    throw source.fault(line, "a quote is not closed; is the line cut off?");
  }

  private static char unescape(char c) {
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> c;
    };
  }
}
