package org.proximityforest.cli.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.text;

import com.google.common.io.Resources;
import java.io.IOException;
import java.util.List;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;

/** A page that needs no other file, and the parts that pages have in common. */
public final class Html {
  private static final int MOST_ROWS = 200;
  private static final int LONGEST_FACT = 1000;

  private Html() {}

  /** Returns a whole page around its parts, with a style sheet that adds to the common one. */
  public static String document(String title, String style, List<String> parts) throws IOException {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    %s
    <style>
    %s</style>
    </head>
    <body>
    %s
    </body>
    </html>
    """
        .formatted(
            text("title", title),
            resource(Html.class, "page.css") + style,
            String.join("\n", parts));
  }

  /** Returns the text of a file that lies beside a class. */
  public static String resource(Class<?> neighbour, String name) throws IOException {
    return Resources.toString(Resources.getResource(neighbour, name), UTF_8);
  }

  public static String heading(String heading, String explanation) {
    return text("h2", heading) + note(explanation);
  }

  public static String note(String note) {
    return text("p", note, "class", "quiet");
  }

  /** Returns markup that stays hidden until the reader opens it. */
  public static String folded(String summary, String markup) {
    return element("details", text("summary", summary) + markup);
  }

  /** Returns a table with a header, cut short if it is very long. */
  public static String table(TextTable table) {
    List<List<String>> rows = table.rows();
    int total = rows.size() - 1;
    String body = each(rows.subList(1, 1 + Math.min(total, MOST_ROWS)), row -> row("td", row));
    String markup = element("thead", row("th", rows.get(0))) + element("tbody", body);
    return div("scroll", element("table", markup))
        + (total > MOST_ROWS
            ? note("The first " + MOST_ROWS + " of " + Formats.count(total) + " rows are shown.")
            : "");
  }

  private static String row(String tag, List<String> cells) {
    return element("tr", each(cells, cell -> element(tag, text("div", Formats.shortened(cell)))));
  }

  /** Returns a list of names and values. */
  public static String facts(TextTable facts) {
    String items =
        each(
            facts.rows(),
            fact ->
                text("dt", fact.get(0)) + text("dd", Formats.shortened(fact.get(1), LONGEST_FACT)));
    return element("dl", items, "class", "facts");
  }
}
