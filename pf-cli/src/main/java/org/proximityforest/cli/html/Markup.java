package org.proximityforest.cli.html;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import java.util.Collection;
import java.util.function.Function;
import org.proximityforest.cli.text.Formats;

/** Elements that are sound as both HTML and XML, and in which users' text stays text. */
public final class Markup {
  private Markup() {}

  public static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(Formats.printable(text));
  }

  /**
   * Returns an element around markup. Attributes are given as a name, a value, a name and so on.
   */
  public static String element(String tag, String markup, Object... attributes) {
    StringBuilder element = new StringBuilder("<").append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text = value instanceof Double pixels ? Formats.decimal(pixels, 1) : value.toString();
      element.append(' ').append(attributes[i]).append("=\"").append(escape(text)).append('"');
    }
    return element.append('>').append(markup).append("</").append(tag).append('>').toString();
  }

  /** Returns the markup of each item, one after another. */
  public static <T> String each(Collection<T> items, Function<T, String> markup) {
    return items.stream().map(markup).collect(joining("\n"));
  }

  /** Returns a {@code div} of some classes around pieces of markup. */
  public static String div(String classes, String... markup) {
    return element("div", String.join("", markup), "class", classes);
  }

  /** Returns an element around plain text. */
  public static String text(String tag, String text, Object... attributes) {
    return element(tag, escape(text), attributes);
  }
}
