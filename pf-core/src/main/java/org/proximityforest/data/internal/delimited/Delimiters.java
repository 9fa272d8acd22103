package org.proximityforest.data.internal.delimited;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** Tells what separates the cells of a table: whatever splits its lines into most numbers. */
final class Delimiters {
  // A tie goes to the earlier, since a comma may also be a decimal mark.
  private static final char[] CANDIDATES = {'\t', ';', '|', ','};
  private static final int LINES_TRIED = 40;
  private static final int CHARACTERS_TRIED = 150;

  private Delimiters() {}

  static char detect(List<Line> sample, Source source) {
    List<String> texts = new ArrayList<>();
    for (Line line : sample) {
      if (texts.size() < LINES_TRIED && !line.hasCommentMark()) {
        texts.add(ends(line));
      }
    }
    if (texts.isEmpty() && !sample.isEmpty()) {
      texts.add(ends(sample.get(sample.size() - 1)));
    }
    String all = String.join("", texts);
    StringBuilder present = new StringBuilder();
    for (char candidate : CANDIDATES) {
      if (all.indexOf(candidate) >= 0) {
        present.append(candidate);
      }
    }
    if (present.isEmpty()) {
      return Row.SPACES;
    }
    boolean unrivalled = present.length() == 1 && all.indexOf(' ') < 0;
    return unrivalled ? present.charAt(0) : best(present.toString(), texts, source);
  }

  private static String ends(Line line) {
    // The commas of a list in a cell are not the table's.
    String text =
        line.text().indexOf('[') < 0 ? line.text() : line.text().replaceAll("\\[[^\\[\\]]*+]", "0");
    int end = Math.min(text.length(), CHARACTERS_TRIED);
    // A long label or id must not hide the numbers after it.
    String tail = text.substring(Math.max(end, text.length() - CHARACTERS_TRIED));
    return (text.substring(0, end) + tail).replace("\"", "");
  }

  private static char best(String candidates, List<String> texts, Source source) {
    Trial best = new Trial(candidates.charAt(0), texts, source);
    for (int i = 1; i < candidates.length(); i++) {
      Trial trial = new Trial(candidates.charAt(i), texts, source);
      best = trial.numbers > best.numbers ? trial : best;
    }
    // More numbers are not enough for spaces, which also find one in a label such as "Class 1".
    Trial spaces = new Trial(Row.SPACES, texts, source);
    // A header and rows of one width outweigh the numbers in a date such as "2 Jan 2024".
    if (best.sizes.size() == 1
        && best.linesSplit > 1
        && best.numbers > 0
        && spaces.sizes.size() > 1
        && spaces.linesSplit < texts.size()) {
      return best.delimiter;
    }
    boolean cleaner = spaces.numbers >= best.numbers && spaces.words < best.words;
    boolean unfit = best.numbers == 0 || 2 * best.linesSplit < texts.size();
    return spaces.numbers > 0 && (cleaner || (unfit && spaces.numbers > best.numbers))
        ? Row.SPACES
        : best.delimiter;
  }

  static String name(char delimiter) {
    return switch (delimiter) {
      case '\t' -> "tab";
      case ',' -> "comma";
      case ';' -> "semicolon";
      case Row.SPACES -> "space";
      default -> String.valueOf(delimiter);
    };
  }

  /** What comes of splitting some lines at one delimiter. */
  private static final class Trial {
    final char delimiter;
    int numbers;
    int words;
    int linesSplit;
    final Set<Integer> sizes = new HashSet<>();

    Trial(char delimiter, List<String> texts, Source source) {
      this.delimiter = delimiter;
      for (String text : texts) {
        Row row = Row.split(0, text, delimiter, source);
        sizes.add(row.size());
        linesSplit += row.size() > 1 ? 1 : 0;
        for (int column = 0; column < row.size(); column++) {
          double value = row.parseEitherWay(column);
          numbers += Numbers.isNumber(value) && row.size() > 1 ? 1 : 0;
          words += value == Numbers.TEXT ? 1 : 0;
        }
      }
    }
  }
}
