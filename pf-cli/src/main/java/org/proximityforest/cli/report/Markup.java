package org.proximityforest.cli.report;

import com.google.common.xml.XmlEscapers;
import org.proximityforest.cli.text.Formats;

/** Elements that are sound as both HTML and XML, and in which users' text stays text. */
final class Markup {
  private Markup() {}

  static String escape(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(Formats.printable(text));
  }

  /**
   * Returns an element around markup. Attributes are given as a name, a value, a name and so on.
   */
  static String element(String tag, String markup, Object... attributes) {
    StringBuilder element = new StringBuilder("<").append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      String text = value instanceof Double pixels ? Formats.decimal(pixels, 1) : value.toString();
      element.append(' ').append(attributes[i]).append("=\"").append(escape(text)).append('"');
    }
    return element.append('>').append(markup).append("</").append(tag).append('>').toString();
  }

  /** Returns an element around plain text. */
  static String text(String tag, String text, Object... attributes) {
    return element(tag, escape(text), attributes);
  }
}
