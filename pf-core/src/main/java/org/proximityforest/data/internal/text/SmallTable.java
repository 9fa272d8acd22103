package org.proximityforest.data.internal.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proximityforest.data.internal.reading.Source;

/** A table beside the data, such as one of labels, held whole. It is decoded as data files are. */
public final class SmallTable {
  /** Stands for the delimiter of a table that has one column. */
  private static final char NONE = 0x1f;

  private static final String DELIMITERS = "\t;|,";
  private static final int MOST_CELLS = 20_000_000;

  private SmallTable() {}

  /** Returns the rows, without blank ones, comments, and any title above the widest. */
  public static List<Row> read(Lines lines, Source source) throws IOException {
    char delimiter = delimiter(lines);
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Row row =
          line.text().indexOf('"') < 0
              ? Row.split(line.number(), line.text(), delimiter, source)
              : QuotedRows.split(line, lines, delimiter, source);
      cells += row.size();
      if (cells > MOST_CELLS) {
        throw source.fault(line.number(), "this table can have at most " + MOST_CELLS + " cells");
      }
      if (row.width() > 0 && !line.isComment() && !line.text().startsWith("```")) {
        rows.add(row);
      }
    }
    int title = 0;
    while (title < rows.size() - 1
        && rows.get(title).width() == 1
        && rows.get(rows.size() - 1).width() > 1) {
      title++;
    }
    return rows.subList(title, rows.size());
  }

  /** Takes the first that most lines have outside quotes. */
  private static char delimiter(Lines lines) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Line line : lines.sample()) {
      texts.add(line.text().replaceAll("\"[^\"]*+\"", "x"));
    }
    if (!texts.isEmpty() && texts.get(0).matches("(?i)sep=[^\\w\"]")) {
      lines.next();
      return texts.get(0).charAt("sep=".length());
    }
    char best = NONE;
    for (int i = 0; i < DELIMITERS.length(); i++) {
      char delimiter = DELIMITERS.charAt(i);
      long lacking = texts.stream().filter(text -> text.indexOf(delimiter) < 0).count();
      // Notes may hold a delimiter of another kind, but hardly in the first line too.
      if (2 * lacking < texts.size()
          && (best == NONE || (texts.get(0).indexOf(best) < 0 && lacking == 0))) {
        best = delimiter;
      }
    }
    if (best != NONE) {
      return best;
    }
    return startWithIds(texts) ? Row.SPACES : NONE;
  }

  /** Tells "7 walk" from a label of two words by its first word, which no other line has. */
  private static boolean startWithIds(List<String> texts) {
    Set<String> ids = new HashSet<>();
    for (String text : texts) {
      String[] words = Spaces.strip(text).split(" +", 2);
      if (words.length < 2 || !ids.add(words[0])) {
        return false;
      }
    }
    return true;
  }
}
