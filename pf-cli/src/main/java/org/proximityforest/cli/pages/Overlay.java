package org.proximityforest.cli.pages;

import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.element;

import java.util.List;
import java.util.stream.Stream;
import org.proximityforest.cli.charts.Chart;
import org.proximityforest.cli.charts.Curve;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Series;
import org.proximityforest.model.TrainingSeries;

/** One series drawn over each of some training series, side by side and on the same scales. */
record Overlay(Series series, List<String> channelNames, List<Match> matches) {
  static final int OPEN_CHANNELS = 3;
  private static final int POINTS = 1024;
  private static final int FOLDED_POINTS = 256;

  /** A training series, and the part that its class plays, such as "Predicted". */
  record Match(String role, TrainingSeries training) {}

  /** Draws channels in the given order. All but the first few are folded away. */
  String markup(List<Integer> channels) {
    int open = Math.min(OPEN_CHANNELS, channels.size());
    List<Integer> rest = channels.subList(open, channels.size());
    return figures(channels.subList(0, open), POINTS)
        + (rest.isEmpty()
            ? ""
            : Html.folded(
                Formats.count(rest.size(), "more channel", "more channels"),
                figures(rest, FOLDED_POINTS)));
  }

  private String figures(List<Integer> channels, int points) {
    return div(
        "pair",
        each(
            matches,
            match ->
                element(
                    "figure",
                    caption(match) + each(channels, channel -> chart(match, channel, points)))));
  }

  private static String caption(Match match) {
    TrainingSeries training = match.training();
    String meaning =
        match.role()
            + " "
            + ChartPage.quoted(training.label())
            + ": training row "
            + training.row();
    return element("figcaption", ChartPage.key("match", meaning));
  }

  private String chart(Match match, int channel, int points) {
    Curve own = Curve.of(series.values(channel), points);
    List<Curve> others =
        matches.stream()
            .map(one -> Curve.of(one.training().series().values(channel), points))
            .toList();
    return new Chart(Chart.Frame.around(Stream.concat(Stream.of(own), others.stream()).toList()))
        .draw(others.get(matches.indexOf(match)), "match")
        .draw(own, "subject")
        .markup(ChartPage.channelName(channelNames, series.channels(), channel));
  }
}
