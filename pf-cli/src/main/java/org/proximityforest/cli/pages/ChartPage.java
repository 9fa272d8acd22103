package org.proximityforest.cli.pages;

import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.escape;
import static org.proximityforest.cli.html.Markup.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;

/** A page with charts, put together from the top down, and the words that such pages share. */
final class ChartPage {
  static final int MOST_CHANNELS = 24;
  private static final int MOST_FIGURES = 60;

  private final String title;
  private final List<String> parts = new ArrayList<>();

  /** Starts with the heading, and a sentence that sums the page up. */
  ChartPage(String title, String verdict) {
    this.title = title;
    add(text("h1", title));
    add(text("p", Formats.capitalized(verdict), "class", "verdict"));
  }

  void add(String markup) {
    parts.add(markup);
  }

  /**
   * Adds figures until they are too many to read or have taken so many characters, which keeps a
   * page small whatever the data.
   */
  <T> void addWithin(int characters, Collection<T> items, Function<T, String> figure) {
    int left = characters;
    int drawn = 0;
    for (T item : items) {
      if (left <= 0 || drawn == MOST_FIGURES) {
        add(Html.note(Formats.count(items.size() - drawn) + " more are not drawn."));
        break;
      }
      String markup = figure.apply(item);
      add(markup);
      left -= markup.length();
      drawn++;
    }
  }

  void noteChannelsLeftOut(int channels) {
    if (channels > MOST_CHANNELS) {
      add(Html.note("The first " + MOST_CHANNELS + " channels are drawn."));
    }
  }

  String html() throws IOException {
    return Html.document(title, Html.resource(ChartPage.class, "charts.css"), parts);
  }

  /** Leaves out a file's folder, since a page gets passed on. */
  static String fileName(String file) {
    Path name = Path.of(file).toAbsolutePath().normalize().getFileName();
    return name == null ? file : name.toString();
  }

  static String quoted(String label) {
    return "'" + Formats.shortened(label) + "'";
  }

  /** Returns what to call a channel, which is nothing if it is the only one. */
  static String channelName(List<String> names, int channels, int channel) {
    return channels == 1 ? "" : names.isEmpty() ? "channel " + channel : names.get(channel);
  }

  /** Returns an entry of a legend, with the colour that the style sheet gives those classes. */
  static String key(String classes, String meaning) {
    return element("span", element("i", "", "class", classes) + escape(meaning), "class", "key");
  }
}
