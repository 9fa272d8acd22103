package org.proximityforest.cli.options;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.ReadOptions;
import picocli.CommandLine.Option;

/** The data options that say how a text is written. */
final class SyntaxOptions {
  @Option(
      names = "--header",
      order = OptionSections.TEXT,
      paramLabel = "yes|no",
      description = "Whether the first row names the columns.")
  private @Nullable String header;

  @Option(
      names = "--skip-lines",
      order = OptionSections.TEXT + 1,
      paramLabel = "N",
      description = "Lines to leave out at the top of the file.")
  private int skippedLines;

  @Option(
      names = "--delimiter",
      order = OptionSections.TEXT + 2,
      paramLabel = "CHAR",
      description = "Between cells: tab, comma, semicolon, space, or a character.")
  private @Nullable String delimiter;

  @Option(
      names = "--decimal",
      order = OptionSections.TEXT + 3,
      paramLabel = "point|comma",
      description = "The decimal mark.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      order = OptionSections.TEXT + 4,
      paramLabel = "NAME",
      description = "The text encoding, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--date-order",
      order = OptionSections.TEXT + 5,
      paramLabel = "day-first|month-first",
      description = "That of dates such as 01/02/2024.")
  private @Nullable String dateOrder;

  ReadOptions appliedTo(ReadOptions before) {
    ReadOptions options = before.skipLines(skippedLines);
    options =
        header == null ? options : options.header(Words.isFirst("--header", header, "yes", "no"));
    options = delimiter == null ? options : options.delimiter(delimiterNamed(delimiter));
    if (decimal != null) {
      String word = decimal.replace(".", "point").replace(",", "comma");
      options = options.decimalMark(Words.isFirst("--decimal", word, "point", "comma") ? '.' : ',');
    }
    options =
        dateOrder == null
            ? options
            : options.dateOrder(
                Words.isFirst("--date-order", dateOrder, "day-first", "month-first"));
    return encoding == null ? options : options.encoding(charsetNamed(encoding));
  }

  private static char delimiterNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1) {
          throw new IllegalArgumentException(
              "--delimiter takes tab, comma, semicolon, space or one character, not '"
                  + name
                  + "'");
        }
        yield name.charAt(0);
      }
    };
  }

  private static Charset charsetNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding takes a name such as UTF-8 or windows-1250, not '" + name + "'", e);
    }
  }
}
