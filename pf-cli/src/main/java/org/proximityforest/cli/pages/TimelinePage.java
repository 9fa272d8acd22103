package org.proximityforest.cli.pages;

import static org.proximityforest.cli.html.Markup.text;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.charts.LabelTimeline;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;

/** The page of {@code pf predict}: recordings with the labels that their windows were given. */
public final class TimelinePage {
  private static final String UNFAMILIAR = "(unfamiliar)";

  private final Recordings recordings = new Recordings();
  private final Map<String, Long> counts = new TreeMap<>(Dataset.labelOrder());
  private List<String> channelNames = List.of();
  private int channels;

  /** Takes a window, with null for a label that is withheld. */
  public void add(Series window, @Nullable String label, Origin origin) {
    channelNames = channels == 0 ? window.channelNames() : channelNames;
    channels = window.channels();
    counts.merge(label == null ? UNFAMILIAR : label, 1L, Long::sum);
    recordings.add(
        window,
        label == null
            ? Map.of(LabelTimeline.Mark.WRONG, UNFAMILIAR)
            : Map.of(LabelTimeline.Mark.LABELLED, label),
        origin);
  }

  public String html(String classifier, String file) throws IOException {
    long windows = counts.values().stream().mapToLong(count -> count).sum();
    ChartPage page =
        new ChartPage(
            ChartPage.fileName(file),
            "the labels that "
                + classifier
                + " gives its "
                + Formats.count(windows, "window", "windows")
                + ".");
    page.noteChannelsLeftOut(channels);
    recordings.drawOn(page, channelNames);
    TextTable table = TextTable.withHeader("Label", "Windows", "Share");
    counts.forEach(
        (label, count) ->
            table.row(label, Formats.count(count), Formats.percent((double) count / windows)));
    page.add(text("h2", "Each label") + Html.table(table));
    return page.html();
  }
}
