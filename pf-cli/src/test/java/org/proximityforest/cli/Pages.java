package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;

/** Looks into the pages that commands write. */
final class Pages {
  private static final double CANVAS_WIDTH = 2000;

  private Pages() {}

  /** Fails unless the body is well formed. */
  static Document body(String html) throws Exception {
    String body = html.substring(html.indexOf("<body>"), html.indexOf("</html>"));
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(body.getBytes(UTF_8)));
  }

  static String text(String html) throws Exception {
    return body(html).getDocumentElement().getTextContent();
  }

  /** Returns the outlines of the paths that have just these classes. */
  static List<String> paths(String html, String classes) {
    return Pattern.compile("<path class=\"" + classes + "\" d=\"([^\"]*)")
        .matcher(html)
        .results()
        .map(path -> path.group(1))
        .toList();
  }

  /** Returns where each bar of such paths starts and ends, as shares of the time axis. */
  static List<double[]> extents(String html, String classes) {
    return Pattern.compile("M(\\d+) \\d+V\\d+H(\\d+)")
        .matcher(String.join("", paths(html, classes)))
        .results()
        .map(
            bar ->
                new double[] {
                  Integer.parseInt(bar.group(1)) / CANVAS_WIDTH,
                  Integer.parseInt(bar.group(2)) / CANVAS_WIDTH
                })
        .toList();
  }
}
