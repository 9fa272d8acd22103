package org.proximityforest.cli.pages;

import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.escape;
import static org.proximityforest.cli.html.Markup.text;

import java.io.IOException;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.proximityforest.cli.charts.Chart;
import org.proximityforest.cli.charts.Curve;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Shape;

/** The page of {@code pf inspect}: what a data file looks like, as it was read. */
public final class DataPage {

  private static final int CHARACTERS_OF_CLASSES = 3_400_000;

  /** Classes are folded away once so many charts are on show. */
  private static final int MOST_OPEN_CHARTS = 24;

  /**
   * What a file holds.
   *
   * @param lengths those of the series of each class, in label order; unlabelled ones are under ""
   * @param targets the range of a regression's targets, or ""
   */
  public record Contents(
      Shape shape,
      List<String> channelNames,
      Map<String, LongSummaryStatistics> lengths,
      String targets) {}

  private final Contents contents;
  private final DataSample sample;
  private final List<String> classes;
  private final List<Integer> channels;
  private final List<Chart.Frame> frames;

  public DataPage(Contents contents, DataSample sample) {
    this.contents = contents;
    this.sample = sample;
    classes = sample.classes();
    int drawn = Math.min(contents.shape().channels(), ChartPage.MOST_CHANNELS);
    channels = IntStream.range(0, drawn).boxed().toList();
    frames = channels.stream().map(this::frame).toList();
  }

  private Chart.Frame frame(int channel) {
    return Chart.Frame.around(
        classes.stream().flatMap(label -> curves(label, channel).stream()).toList());
  }

  private List<Curve> curves(String label, int channel) {
    return sample.seriesOf(label).stream().map(series -> series.channels().get(channel)).toList();
  }

  /** Returns the whole page, which ends with the tables that the terminal shows. */
  public String html(String file, TextTable facts) throws IOException {
    ChartPage page = new ChartPage(ChartPage.fileName(file), verdict());
    page.noteChannelsLeftOut(contents.shape().channels());
    sample.recordings.drawOn(page, contents.channelNames());
    addClasses(page);
    page.add(text("h2", "Sizes and lengths") + Html.table(sizes()));
    page.add(text("h2", "How it was read") + Html.facts(facts));
    return page.html();
  }

  private String verdict() {
    Shape shape = contents.shape();
    long series = contents.lengths().values().stream().mapToLong(one -> one.getCount()).sum();
    long labels = contents.lengths().keySet().stream().filter(label -> !label.isEmpty()).count();
    return (count(series) + " of " + Formats.range(shape.minLength(), shape.maxLength()))
        + (" time steps, with " + Formats.count(shape.channels(), "channel", "channels"))
        + (" and "
            + (!contents.targets.isEmpty()
                ? "targets of " + contents.targets
                : labels == 0 ? "no labels" : Formats.count(labels, "class", "classes"))
            + ".");
  }

  private String count(long series) {
    return sample.recordings.isEmpty()
        ? Formats.count(series) + " series"
        : Formats.count(series, "window", "windows");
  }

  private void addClasses(ChartPage page) {
    page.add(
        Html.heading(
            contents.targets.isEmpty() ? "A sample of each class" : "A sample of the series",
            "Each colour is one series, picked at random, over its time steps. A channel has the"
                + " same scale in all classes. A jump at the first or last step is often a label or"
                + " a row number that was read as a value."
                + (classes.size() < contents.lengths().size()
                    ? " Only the first " + classes.size() + " classes in the file are drawn."
                    : "")));
    if (channels.size() == 1) {
      page.add(div("grid", each(classes, this::figure)));
    } else {
      page.addWithin(CHARACTERS_OF_CLASSES, classes, this::section);
    }
  }

  private String figure(String label) {
    return element("figure", element("figcaption", caption(label)) + chart(label, 0));
  }

  private String section(String label) {
    String markup =
        element("summary", caption(label))
            + div("grid", each(channels, channel -> chart(label, channel)));
    return classes.indexOf(label) * channels.size() < MOST_OPEN_CHARTS
        ? element("details", markup, "open", "")
        : element("details", markup);
  }

  private String withoutClass() {
    return contents.targets.isEmpty() ? "No label" : "All";
  }

  private String caption(String label) {
    LongSummaryStatistics lengths =
        contents.lengths().getOrDefault(label, new LongSummaryStatistics());
    return text("b", label.isEmpty() ? withoutClass() : "Class " + ChartPage.quoted(label))
        + escape(": " + count(lengths.getCount()) + " of " + range(lengths) + " steps");
  }

  private String chart(String label, int channel) {
    Chart chart = new Chart(frames.get(channel));
    List<Curve> curves = curves(label, channel);
    for (int i = 0; i < curves.size(); i++) {
      chart.draw(curves.get(i), "sample" + i);
    }
    return chart.markup(channelName(channel));
  }

  private String channelName(int channel) {
    return ChartPage.channelName(contents.channelNames(), contents.shape().channels(), channel);
  }

  private TextTable sizes() {
    TextTable table = TextTable.withHeader("Class", "Series", "Length");
    contents
        .lengths()
        .forEach(
            (label, lengths) ->
                table.row(
                    label.isEmpty() ? withoutClass() : label,
                    Formats.count(lengths.getCount()),
                    range(lengths)));
    return table;
  }

  private static String range(LongSummaryStatistics lengths) {
    return Formats.range(lengths.getMin(), lengths.getMax());
  }
}
