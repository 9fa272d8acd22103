package org.proximityforest.data.internal.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;

/** The lines of a text that are not blank, whatever their line ends, with a look at the first. */
public final class Lines {

  private static final int SAMPLE_CHARACTERS = 1_000_000;
  // Room for a title, a header and a row, even where each is larger than a usual sample.
  private static final int FEWEST_SAMPLE_LINES = 4;
  private static final int MOST_SAMPLE_CHARACTERS = 8_000_000;
  private static final int LINE_OVERHEAD = 64;

  private final TextDecoder decoder;
  private final Source source;
  private final ArrayDeque<Line> ahead = new ArrayDeque<>();
  private String piece = "";
  private int position;
  private int nextReturn = -1;
  private int nextFeed = -1;
  private boolean afterReturn;
  private long count;
  private long unendedLine;
  private @Nullable String unread;
  private boolean afterBlank;

  Lines(TextDecoder decoder, Source source) {
    this.decoder = decoder;
    this.source = source;
  }

  /** Returns the very first line without taking it, or null if there is none. */
  @Nullable String peek() throws IOException {
    unread = readText();
    return unread;
  }

  void skip(int lines) throws IOException {
    while (count < lines && readText() != null) {
      count++;
    }
  }

  void readSample(int wanted) throws IOException {
    int lines = 0;
    long size = 0;
    while (lines < wanted
        && size < (lines < FEWEST_SAMPLE_LINES ? MOST_SAMPLE_CHARACTERS : SAMPLE_CHARACTERS)) {
      Line line = read();
      if (line == null) {
        return;
      }
      if (!line.isComment()) {
        ahead.add(line);
        lines += line.hasCommentMark() ? 0 : 1;
        size += line.text().length() + LINE_OVERHEAD;
      }
    }
  }

  /** Returns those of the file's first lines that {@link #next} has yet to return. */
  public List<Line> sample() {
    return new ArrayList<>(ahead);
  }

  public boolean hasSample() {
    return !ahead.isEmpty();
  }

  public @Nullable Line next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove();
  }

  public @Nullable Line nextUncommented() throws IOException {
    Line line = next();
    while (line != null && line.hasCommentMark()) {
      line = next();
    }
    return line;
  }

  /** Returns whether the whole file has been read, if only into the sample. */
  public boolean hasEnded() {
    return piece.isEmpty();
  }

  /** Returns whether the file stops on this line without a line end. */
  public boolean breaksOffAt(long line) {
    return line == unendedLine;
  }

  private @Nullable Line read() throws IOException {
    for (String text = readText(); text != null; text = readText()) {
      Line line = new Line(++count, text, afterBlank);
      afterBlank = line.isBlank() || (afterBlank && line.isComment());
      if (!line.isBlank()) {
        return line;
      }
    }
    return null;
  }

  private @Nullable String readText() throws IOException {
    if (unread != null) {
      String text = unread;
      unread = null;
      return text;
    }

    // Pieces, unlike a doubling buffer, let an endless line be refused within a small heap.
    List<String> parts = new ArrayList<>();
    long length = 0;
    while (hasText()) {
      int end = endOfLine();
      parts.add(piece.substring(position, end));
      length += end - position;
      if (length > Limits.LINE_CHARACTERS) {
        throw source.fault(
            count + 1, "a line can have at most " + Limits.LINE_CHARACTERS + " characters");
      }
      position = end;
      if (end < piece.length()) {
        afterReturn = piece.charAt(position++) == '\r';
        return parts.size() == 1 ? parts.get(0) : String.join("", parts);
      }
    }
    if (parts.isEmpty()) {
      return null;
    }
    unendedLine = count + 1;
    return String.join("", parts);
  }

  /** Moves to the next character that is not the second half of a Windows line end. */
  private boolean hasText() throws IOException {
    if (position == piece.length()) {
      piece = decoder.next(count + 1);
      position = 0;
      nextReturn = -1;
      nextFeed = -1;
    }
    if (afterReturn) {
      afterReturn = false;
      if (piece.startsWith("\n", position)) {
        position++;
        return hasText();
      }
    }
    return position < piece.length();
  }

  private int endOfLine() {
    if (nextReturn < position) {
      nextReturn = find('\r');
    }
    if (nextFeed < position) {
      nextFeed = find('\n');
    }
    return Math.min(nextReturn, nextFeed);
  }

  private int find(char lineEnd) {
    int at = piece.indexOf(lineEnd, position);
    return at < 0 ? piece.length() : at;
  }
}
