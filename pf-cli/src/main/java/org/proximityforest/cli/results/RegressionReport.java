package org.proximityforest.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.proximityforest.cli.pages.EvaluationPage;
import org.proximityforest.cli.pages.RegressionPage;
import org.proximityforest.cli.pages.Residuals;
import org.proximityforest.cli.pages.Residuals.Case;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.regression.RegressionImportance;
import org.proximityforest.regression.RegressionScores;

/**
 * What {@code test} and {@code evaluate} print of a regression, as tables, as JSON or as a page.
 */
public final class RegressionReport {
  private static final int MOST_GROUPS_IN_TABLE = 50;

  private final String forest;
  private final Residuals residuals;
  private final List<Case> cases;
  private final String verdict;
  private final TextTable facts = TextTable.ofFacts();
  private final Json json = new Json();
  private final List<EvaluationPage.Section> tables = new ArrayList<>();

  public RegressionReport(String forest, Residuals residuals) {
    this.forest = forest;
    this.residuals = residuals;
    cases = residuals.cases();
    RegressionScores scores = Residuals.scores(cases, Case::predicted);
    RegressionScores baseline = Residuals.scores(cases, Case::baseline);
    verdict =
        "the root mean squared error is "
            + Formats.brief(scores.rmse())
            + ", where always predicting the training mean gives "
            + Formats.brief(baseline.rmse())
            + ".";
    facts
        .row("Regression", forest + ", tested on " + Formats.count(cases.size()) + " series")
        .row(
            "RMSE",
            Formats.brief(scores.rmse())
                + " (always the training mean: "
                + Formats.brief(baseline.rmse())
                + ")")
        .row(
            "MAE",
            Formats.brief(scores.mae())
                + " (always the training mean: "
                + Formats.brief(baseline.mae())
                + ")")
        .row(
            "R2",
            Double.isNaN(scores.r2())
                ? "none, as the targets are all the same"
                : Formats.brief(scores.r2()));
    json.put("task", "regression")
        .put("classifier", forest)
        .put("rmse", scores.rmse())
        .put("mae", scores.mae())
        .put("r2", scores.r2())
        .put("baselineRmse", baseline.rmse())
        .put("baselineMae", baseline.mae())
        .put("testSeries", cases.size());
    addGroups();
  }

  private void addGroups() {
    Map<String, List<Case>> groups = new TreeMap<>(Labels.ORDER);
    cases.forEach(
        one -> groups.computeIfAbsent(one.origin().group(), name -> new ArrayList<>()).add(one));
    groups.remove("");
    if (groups.isEmpty()) {
      return;
    }
    record Group(String name, int series, RegressionScores scores) {}
    List<Group> scored =
        groups.entrySet().stream()
            .map(
                one ->
                    new Group(
                        one.getKey(),
                        one.getValue().size(),
                        Residuals.scores(one.getValue(), Case::predicted)))
            .toList();
    json.put(
        "groups",
        scored.stream()
            .map(
                one ->
                    new Json()
                        .put("group", one.name())
                        .put("series", one.series())
                        .put("rmse", one.scores().rmse())
                        .put("mae", one.scores().mae()))
            .toList());
    boolean cut = scored.size() > MOST_GROUPS_IN_TABLE;
    TextTable table =
        TextTable.withHeader(
            cut
                ? "Group (the "
                    + MOST_GROUPS_IN_TABLE
                    + " worst of "
                    + Formats.count(scored.size())
                    + ")"
                : "Group",
            "Series",
            "RMSE",
            "MAE");
    scored.stream()
        .sorted(Comparator.comparingDouble(one -> cut ? -one.scores().rmse() : 0))
        .limit(MOST_GROUPS_IN_TABLE)
        .forEach(
            one ->
                table.row(
                    one.name(),
                    Formats.count(one.series()),
                    Formats.brief(one.scores().rmse()),
                    Formats.brief(one.scores().mae())));
    tables.add(new EvaluationPage.Section("Each group", "", table));
  }

  /** Takes the share of targets that the intervals were to hold. */
  public void intervals(double asked) {
    double held =
        (double)
                cases.stream()
                    .filter(one -> one.lower() <= one.actual() && one.actual() <= one.upper())
                    .count()
            / cases.size();
    double width =
        cases.stream().mapToDouble(one -> one.upper() - one.lower()).average().orElseThrow();
    facts.row(
        "Intervals",
        "those for "
            + Formats.percent(asked)
            + " hold "
            + Formats.percent(held)
            + " of the targets, and are "
            + Formats.brief(width)
            + " wide on average");
    json.put("interval", asked).put("coverage", held).put("meanWidth", width);
  }

  /** Takes the root mean squared error of each fold. */
  public RegressionReport folds(List<Double> errors, CrossValidation.Method method) {
    facts.row(
        "Folds",
        errors.size()
            + ", with an RMSE of "
            + Formats.span(Collections.min(errors), Collections.max(errors)));
    facts.row(
        "Split",
        method == CrossValidation.Method.STRATIFIED
            ? "series by series, at random"
            : EvaluationReport.describe(method));
    json.put("folds", errors.size())
        .put("foldRmses", errors)
        .put("split", ViewInspection.unit(method));
    return this;
  }

  /** Takes one for each channel, or none. */
  public RegressionReport importance(List<RegressionImportance> channels) {
    if (channels.isEmpty()) {
      return this;
    }
    ImportanceTable table = new ImportanceTable("RMSE gained", Formats::brief);
    channels.forEach(one -> table.add(one.channel(), one.name(), one.loss(), one.spread()));
    tables.add(table.section());
    json.put("importance", table.json());
    return this;
  }

  public RegressionReport seconds(String fact, String field, double seconds) {
    facts.row(fact, Formats.seconds(seconds));
    json.put(field, seconds);
    return this;
  }

  public Json json() {
    return json;
  }

  public void print(PrintWriter out) {
    facts.print(out);
    tables.forEach(section -> section.print(out));
  }

  public String html(String file) throws IOException {
    return new RegressionPage(residuals).html(forest, file, verdict, facts, tables);
  }
}
