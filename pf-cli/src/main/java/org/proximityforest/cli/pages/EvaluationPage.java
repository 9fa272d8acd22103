package org.proximityforest.cli.pages;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.text;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.proximityforest.cli.charts.LabelTimeline;
import org.proximityforest.cli.charts.LabelTimeline.Mark;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Windowing;
import org.proximityforest.evaluation.Evaluation;

/** The page of {@code pf test} and {@code pf evaluate}: the scores, and what went wrong. */
public final class EvaluationPage {
  private static final int CHARACTERS_OF_TIMELINES = 600_000;
  private static final int CHARACTERS_OF_ERRORS = 2_500_000;

  /** With fewer classes, the matrix shows the commonest confusions at a glance. */
  private static final int MANY_CLASSES = 8;

  private static final int MOST_CONFUSIONS = 10;

  /** A table with its heading, and a note that may be empty. */
  public record Section(String heading, String note, TextTable table) {
    /** Prints it below other output. */
    public void print(PrintWriter out) {
      out.println();
      if (!note.isEmpty()) {
        out.println(note);
      }
      table.print(out);
    }

    String markup() {
      return text("h2", heading) + (note.isEmpty() ? "" : Html.note(note)) + Html.table(table);
    }
  }

  private record Confusion(String actual, String predicted) {}

  private final Evaluation evaluation;
  private final PredictionLog log;
  private final Dataset data;

  public EvaluationPage(Evaluation evaluation, PredictionLog log) {
    this.evaluation = evaluation;
    this.log = log;
    data = log.data();
  }

  /** Returns the whole page, with the tables that the terminal shows. */
  public String html(
      String classifier,
      String file,
      TextTable facts,
      TextTable scores,
      List<Section> furtherTables)
      throws IOException {
    ChartPage page = new ChartPage(classifier + " on " + ChartPage.fileName(file), verdict());
    page.add(Html.facts(facts));
    page.add(ConfusionMap.of(evaluation));
    if (evaluation.scores().size() >= MANY_CLASSES && !log.errors().isEmpty()) {
      page.add(text("h2", "The commonest confusions") + Html.table(confusions()));
    }
    furtherTables.forEach(one -> page.add(one.markup()));
    data.windowing().ifPresent(windowing -> addTimelines(page, windowing));
    page.add(
        Html.heading(
                "Each class",
                "Precision is the share of right answers among the series that were given the"
                    + " class. Recall is the share of its own series that were found. F1 is their"
                    + " harmonic mean.")
            + Html.table(scores));
    addErrors(page);
    return page.html();
  }

  private String verdict() {
    String unit = data.windowing().isPresent() ? " windows" : " series";
    return (Formats.count(evaluation.correct()) + " of " + Formats.count(evaluation.size()) + unit)
        + (" got the right label (" + Formats.percent(evaluation.accuracy()) + ").");
  }

  private TextTable confusions() {
    TextTable table = TextTable.withHeader("True class", "Taken for", "Series");
    IntStream.range(0, data.size())
        .mapToObj(row -> new Confusion(data.label(row), log.predicted(row)))
        .filter(pair -> !pair.actual().equals(pair.predicted()))
        .collect(groupingBy(pair -> pair, LinkedHashMap::new, counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<Confusion, Long>comparingByValue().reversed())
        .limit(MOST_CONFUSIONS)
        .forEach(
            one ->
                table.row(
                    one.getKey().actual(),
                    one.getKey().predicted(),
                    Formats.count(one.getValue())));
    return table;
  }

  private void addTimelines(ChartPage page, Windowing windowing) {
    Map<String, List<Integer>> recordings =
        IntStream.range(0, data.size())
            .boxed()
            .collect(groupingBy(row -> data.origin(row).id(), LinkedHashMap::new, toList()));
    page.add(
        Html.heading(
            "Along the timeline",
            "Each label has a lane over the time steps. A bar is as high as the share of the"
                + " windows there that were given the label."));
    page.add(
        element(
            "p",
            ChartPage.key("actual", "True label")
                + ChartPage.key("correct", "Predicted, rightly")
                + ChartPage.key("wrong", "Predicted, wrongly")));
    page.addWithin(
        CHARACTERS_OF_TIMELINES, recordings.values(), rows -> timeline(rows, windowing.size()));
  }

  private String timeline(List<Integer> rows, int windowSize) {
    LabelTimeline timeline = new LabelTimeline();
    int correct = 0;
    for (int row : rows) {
      long start = data.origin(row).start();
      boolean right = log.predicted(row).equals(data.label(row));
      correct += right ? 1 : 0;
      timeline.add(
          start,
          start + windowSize,
          Map.of(
              Mark.ACTUAL, data.label(row), right ? Mark.CORRECT : Mark.WRONG, log.predicted(row)));
    }
    String id = Formats.shortened(data.origin(rows.get(0)).id());
    String score = Formats.count(correct) + " of " + Formats.count(rows.size()) + " right";
    return div("aligned", id.isEmpty() ? "" : text("h3", id + ": " + score), timeline.markup());
  }

  private void addErrors(ChartPage page) {
    if (log.errors().isEmpty()) {
      return;
    }
    page.add(
        Html.heading(
            "The most confident errors",
            "Each is drawn in blue, over the nearest training series of the class that it was taken"
                + " for and of its true class, all after the model's preprocessing. If it looks"
                + " more like the first, check its label. Series and rows count from 0."));
    page.noteChannelsLeftOut(data.shape().channels());
    page.addWithin(CHARACTERS_OF_ERRORS, log.errors(), this::error);
  }

  private String error(PredictionLog.Misclassified error) {
    int row = error.row();
    String heading =
        (data.windowing().isPresent() ? "Window " : "Series ")
            + (row + " is " + ChartPage.quoted(data.label(row)))
            + (", but was taken for " + ChartPage.quoted(log.predicted(row)))
            + (" with " + Formats.percent(error.confidence()) + " probability")
            + (Double.isNaN(log.familiarity(row))
                ? ""
                : ", at a familiarity of " + Formats.decimal(log.familiarity(row), 2));
    int channels = Math.min(data.series(row).channels(), ChartPage.MOST_CHANNELS);
    return text("h3", heading)
        + place(data.origin(row))
        + error.comparison().markup(IntStream.range(0, channels).boxed().toList());
  }

  /** Says where in its file a series is, if there is more to say than its number. */
  private String place(Origin origin) {
    String id = Formats.shortened(origin.id());
    if (data.windowing().isEmpty()) {
      return id.isEmpty() ? "" : Html.note("Its id is " + id + ".");
    }
    return Html.note(
        ("It starts at step " + Formats.count(origin.start()))
            + (id.isEmpty() ? "" : " of " + id)
            + (origin.startTime().isEmpty()
                ? ""
                : ", at time " + Formats.shortened(origin.startTime()))
            + ".");
  }
}
