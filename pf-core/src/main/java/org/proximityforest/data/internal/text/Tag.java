package org.proximityforest.data.internal.text;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.util.Locale;
import org.proximityforest.data.internal.reading.Source;

/**
 * A header line of a {@code .ts} or ARFF file, such as {@code @classLabel true a b}.
 *
 * @param name in lower case and without the {@code @}; empty if the line is not a tag
 * @param rest the text after the name
 */
public record Tag(String name, String rest) {
  public static Tag of(Line line) {
    String text = line.text();
    int start = Spaces.skip(text, 0, text.length());
    if (!text.startsWith("@", start)) {
      return new Tag("", "");
    }
    int end = start;
    while (end < text.length() && !Spaces.isSpace(text.charAt(end))) {
      end++;
    }
    return new Tag(
        text.substring(start + 1, end).toLowerCase(Locale.ROOT), Spaces.strip(text.substring(end)));
  }

  /** Returns the next tag, which must come before the data does. */
  public static Line nextLine(Lines lines, Source source) throws IOException {
    Line line = lines.nextUncommented();
    if (line == null) {
      throw source.fault("it ends before its @data line");
    }
    if (of(line).name.isEmpty()) {
      throw source.fault(
          line.number(),
          quote(line.text()) + " is neither a tag nor a comment; is the @data line missing?");
    }
    return line;
  }
}
