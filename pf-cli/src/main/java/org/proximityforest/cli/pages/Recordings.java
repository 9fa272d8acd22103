package org.proximityforest.cli.pages;

import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proximityforest.cli.charts.Chart;
import org.proximityforest.cli.charts.Curve;
import org.proximityforest.cli.charts.LabelTimeline;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;

/**
 * The first recordings of an input with their labels, put together again from their windows in
 * bounded memory.
 */
final class Recordings {
  private static final int CHARACTERS = 400_000;
  private static final int MOST_CHARTS = 48;
  private static final int MOST_RECORDINGS = 12;
  private static final int RUNS_IN_RECORDING = 1024;

  private record Recording(List<Curve> channels, LabelTimeline labels) {}

  private final Map<String, Recording> byId = new LinkedHashMap<>();
  private int channels;
  private boolean someLeftOut;

  void add(Series window, Map<LabelTimeline.Mark, String> labels, Origin origin) {
    Recording recording = byId.get(origin.id());
    if (recording == null) {
      if (byId.size() == MOST_RECORDINGS || byId.size() * window.channels() >= MOST_CHARTS) {
        someLeftOut = true;
        return;
      }
      channels = window.channels();
      recording =
          new Recording(
              Stream.generate(() -> new Curve(RUNS_IN_RECORDING))
                  .limit(Math.min(channels, ChartPage.MOST_CHANNELS))
                  .toList(),
              new LabelTimeline());
      byId.put(origin.id(), recording);
    }
    for (int c = 0; c < recording.channels.size(); c++) {
      recording.channels.get(c).add(origin.start(), window.values(c));
    }
    recording.labels.add(origin.start(), origin.start() + window.length(), labels);
  }

  boolean isEmpty() {
    return byId.isEmpty();
  }

  void drawOn(ChartPage page, List<String> channelNames) {
    if (isEmpty()) {
      return;
    }
    page.add(
        Html.heading(
            byId.size() == 1 ? "The recording" : "The recordings",
            "Each label has a lane, filled where it holds, and the values follow on the same axis of time steps. Steps that are in no window are blank."
                + (someLeftOut ? " Only the first recordings are drawn." : "")));
    page.addWithin(
        CHARACTERS, byId.entrySet(), one -> markup(one.getKey(), one.getValue(), channelNames));
  }

  private String markup(String id, Recording recording, List<String> channelNames) {
    String charts =
        each(
            IntStream.range(0, recording.channels.size()).boxed().toList(),
            channel -> {
              Curve curve = recording.channels.get(channel);
              return new Chart(Chart.Frame.around(List.of(curve)))
                  .draw(curve, "subject")
                  .markup(ChartPage.channelName(channelNames, channels, channel));
            });
    return div(
        "aligned",
        id.isEmpty() ? "" : text("h3", Formats.shortened(id)),
        recording.labels.markup(),
        charts);
  }
}
