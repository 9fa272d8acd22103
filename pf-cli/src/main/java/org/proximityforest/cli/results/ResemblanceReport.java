package org.proximityforest.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.proximityforest.cli.pages.EvaluationPage;
import org.proximityforest.cli.pages.ResemblancePage;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Series;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.regression.RegressionForest;

/**
 * What {@code explain} shows of a regression: the prediction, and the nearest training series with
 * their targets.
 */
public final class ResemblanceReport {
  private static final String HEADING =
      "The training series that look most like it, the nearest first";

  private final ExplanationReport.Subject subject;
  private final RegressionForest forest;
  private final Series series;
  private final double predicted;
  private final List<RegressionForest.Example> nearest;

  public ResemblanceReport(
      ExplanationReport.Subject subject, RegressionForest forest, Series series, int top) {
    this.subject = subject;
    this.forest = forest;
    this.series = series;
    predicted = forest.predict(series);
    nearest = forest.nearest(series, top);
  }

  public double predicted() {
    return predicted;
  }

  public List<RegressionForest.Example> nearest() {
    return nearest;
  }

  private String verdict() {
    return "predicted "
        + Formats.significant(predicted, 6)
        + (subject.label() == null ? "." : "; the file says " + subject.label() + ".");
  }

  private TextTable table() {
    TextTable table = TextTable.withHeader("Training row", "Target");
    nearest.forEach(one -> table.row(one.row(), Formats.exact(one.target())));
    return table;
  }

  public void print(PrintWriter out) {
    out.println(Formats.printable(subject.title() + ": " + verdict()));
    new EvaluationPage.Section(HEADING, HEADING, table()).print(out);
  }

  public Json json() {
    return new Json()
        .put("index", subject.index())
        .put("target", subject.label() == null ? Double.NaN : Labels.value(subject.label()))
        .put("predicted", predicted)
        .put(
            "nearest",
            nearest.stream()
                .map(one -> new Json().put("row", one.row()).put("target", one.target()))
                .toList());
  }

  public String html() throws IOException {
    return ResemblancePage.html(
        subject.title(),
        verdict(),
        forest,
        series,
        nearest,
        new EvaluationPage.Section(HEADING, "", table()));
  }
}
