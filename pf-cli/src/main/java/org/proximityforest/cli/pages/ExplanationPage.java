package org.proximityforest.cli.pages;

import static java.util.stream.Collectors.joining;
import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.text;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.cli.charts.BarRows;
import org.proximityforest.cli.charts.Chart;
import org.proximityforest.cli.charts.Curve;
import org.proximityforest.cli.charts.TimeAxis;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Series;
import org.proximityforest.forest.Exemplar;
import org.proximityforest.forest.Explanation;
import org.proximityforest.model.TrainingSeries;

/** The page of {@code pf explain}: where a series matters, what it resembles, and then the rest. */
public final class ExplanationPage {
  private static final int POINTS = 2048;

  private final Explanation explanation;
  private final Evidence evidence;
  private final Series series;
  private final ChartPage page;

  /** Those that are drawn: in their own order if they are few, else the most important first. */
  private final List<Integer> channels;

  /** Starts the page of a file's series, with a sentence that sums it up and the evidence. */
  public ExplanationPage(Explanation explanation, Evidence evidence, String title, String verdict) {
    this.explanation = explanation;
    this.evidence = evidence;
    series = evidence.series();
    List<Integer> ranked = evidence.channelsByImportance();
    channels =
        ranked.size() <= Overlay.OPEN_CHANNELS
            ? ranked.stream().sorted().toList()
            : ranked.stream().limit(ChartPage.MOST_CHANNELS).toList();
    page = new ChartPage(title, verdict);
    evidence.runnerUp().ifPresent(this::addImportance);
    if (!evidence.nearest().isEmpty()) {
      addNearest();
    }
  }

  private void addImportance(String runnerUp) {
    String classes =
        ChartPage.quoted(explanation.prediction().label())
            + " rather than "
            + ChartPage.quoted(runnerUp);
    String stretches = evidence.stretches().stream().map(evidence::describe).collect(joining("; "));
    page.add(
        Html.heading(
            "Where it matters",
            stretches.isEmpty()
                ? "No stretch by itself makes it " + classes + "."
                : ("The darker a stretch, the more it makes the series " + classes + ".")
                    + (" Darkest: " + stretches + ".")));
    int open = Math.min(Overlay.OPEN_CHANNELS, channels.size());
    List<Integer> rest = channels.subList(open, channels.size());
    String charts = each(channels.subList(0, open), this::shaded);
    page.add(rest.isEmpty() ? div("tall", charts) : div("aligned", charts, overview(rest)));
  }

  private String shaded(int channel) {
    Curve curve = Curve.of(series.values(channel), POINTS);
    return new Chart(Chart.Frame.around(List.of(curve)))
        .shade(evidence.importance(channel))
        .draw(curve, "subject")
        .markup(channelName(channel));
  }

  private String overview(List<Integer> rest) {
    BarRows lanes = new BarRows(new TimeAxis(series.length()));
    channels.forEach(channel -> lanes.add(channelName(channel), evidence.importance(channel)));
    String which =
        channels.size() < series.channels()
            ? "Importance in the " + channels.size() + " channels that matter most"
            : "Importance in each channel";
    return Html.folded(
            Formats.count(rest.size(), "more channel", "more channels"), each(rest, this::shaded))
        + text("h3", which)
        + lanes.markup();
  }

  private String channelName(int channel) {
    return ChartPage.channelName(evidence.channelNames(), series.channels(), channel);
  }

  private void addNearest() {
    page.add(
        Html.heading(
            "What it resembles",
            "The series, in blue, over the nearest training series of each of the leading classes."
                + " All are drawn as they are after the model's preprocessing."));
    List<Overlay.Match> matches = evidence.nearest().stream().map(this::match).toList();
    Series compared = explanation.series();
    int bands = compared.channels() / series.channels();
    List<Integer> drawn =
        channels.stream()
            .flatMap(channel -> IntStream.range(channel * bands, (channel + 1) * bands).boxed())
            .limit(ChartPage.MOST_CHANNELS)
            .toList();
    page.add(new Overlay(compared, evidence.comparedChannelNames(), matches).markup(drawn));
  }

  private Overlay.Match match(TrainingSeries nearest) {
    boolean won = nearest.label().equals(explanation.prediction().label());
    return new Overlay.Match(won ? "Predicted class" : "Runner-up", nearest);
  }

  /** Adds a table under a heading. */
  public void addTable(String heading, TextTable table) {
    page.add(text("h2", heading) + Html.table(table));
  }

  /** Adds a table of exemplars, and their alignments folded away. */
  public void addExemplars(String heading, TextTable table, List<Exemplar> exemplars) {
    page.add(
        Html.heading(
                heading,
                "At each split of a tree, the series follows the nearest of a few training series,"
                    + " which wins that split. The last split decides the tree's vote.")
            + Html.table(table));
    String plots = new Alignments(explanation).ofExemplars(exemplars);
    page.add(Html.folded("How the series aligns with each of them", plots));
  }

  /** Plots the nearest exemplar at each split of one tree. */
  public void plotPath(int tree) {
    if (!explanation.path(tree).isEmpty()) {
      page.add(text("h2", "Alignments in tree " + tree + ", from the root down"));
      page.add(new Alignments(explanation).of(explanation.path(tree)));
    }
  }

  /** Returns the whole page. */
  public String html() throws IOException {
    return page.html();
  }
}
