package org.proximityforest.cli.results;

import static java.util.Comparator.comparingDouble;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.pages.Alignments;
import org.proximityforest.cli.pages.Evidence;
import org.proximityforest.cli.pages.ExplanationPage;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Origin;
import org.proximityforest.forest.Decision;
import org.proximityforest.forest.Exemplar;
import org.proximityforest.forest.Explanation;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.model.Prediction;

/** What {@code explain} shows, as tables, as JSON or as a page. */
public final class ExplanationReport {
  private static final String EXEMPLARS = "Training series that were nearest at the most splits";
  private static final String MEASURES =
      "Measures at the splits that it met, in all and with each gamma";

  /** The series that is explained, with its label if it has one and its start if it is a window. */
  public record Subject(String file, long index, @Nullable String label, @Nullable Origin window) {
    /** Leaves out the file's folder, since a page gets passed on. */
    String title() {
      String title = "Series " + index + " of " + Path.of(file).getFileName();
      return window == null
          ? title
          : (title + ", the window from step " + Formats.count(window.start()))
              + (window.id().isEmpty() ? "" : " of " + Formats.shortened(window.id()));
    }
  }

  private final Subject subject;
  private final ProximityForest forest;
  private final Explanation explanation;
  private final Evidence evidence;
  private final Prediction prediction;
  private final List<Exemplar> exemplars;
  private final @Nullable Integer tree;

  public ExplanationReport(
      Subject subject,
      ProximityForest forest,
      Explanation explanation,
      Evidence evidence,
      int top,
      @Nullable Integer tree) {
    this.subject = subject;
    this.forest = forest;
    this.explanation = explanation;
    this.evidence = evidence;
    this.tree = tree;
    prediction = explanation.prediction();
    exemplars = explanation.exemplars().stream().limit(top).toList();
  }

  public void print(PrintWriter out) {
    out.println(Formats.printable(subject.title() + ": " + verdict()));
    evidence.runnerUp().ifPresent(runnerUp -> printEvidence(runnerUp, out));
    printTable("Votes", votes(), out);
    if (!exemplars.isEmpty()) {
      printTable(EXEMPLARS, wins(), out);
      printTable(MEASURES, ModelInspection.measureTable(explanation.measureCounts()), out);
    }
    if (tree != null) {
      printTable(pathHeading(tree), path(tree), out);
    }
  }

  private void printEvidence(String runnerUp, PrintWriter out) {
    List<Evidence.Stretch> stretches = evidence.stretches();
    if (!stretches.isEmpty()) {
      TextTable where = TextTable.withHeader("Stretch", "Importance");
      stretches.forEach(one -> where.row(evidence.describe(one), Formats.decimal(one.peak(), 2)));
      String classes = "'" + prediction.label() + "' rather than '" + runnerUp + "'";
      printTable("What makes it " + classes, where, out);
    }
    TextTable nearest = TextTable.withHeader("Label", "Training row");
    evidence.nearest().forEach(one -> nearest.row(one.label(), one.row()));
    printTable("The nearest training series of the two leading classes", nearest, out);
  }

  private static void printTable(String heading, TextTable table, PrintWriter out) {
    out.println();
    out.println(Formats.printable(heading));
    table.print(out);
  }

  public String html() throws IOException {
    ExplanationPage page = new ExplanationPage(explanation, evidence, subject.title(), verdict());
    page.addTable("Votes", votes());
    if (!exemplars.isEmpty()) {
      page.addExemplars(EXEMPLARS, wins(), exemplars);
      page.addTable(MEASURES, ModelInspection.measureTable(explanation.measureCounts()));
    }
    if (tree != null) {
      page.addTable(pathHeading(tree), path(tree));
      page.plotPath(tree);
    }
    return page.html();
  }

  private String verdict() {
    String label = prediction.label();
    String share = Formats.percent(prediction.probability(label));
    // Views may have a vote of their own.
    String support =
        forest.views().isEmpty()
            ? share + " of the votes of " + Formats.count(explanation.trees(), "tree", "trees")
            : "a probability of " + share;
    return ("predicted '" + label + "' with " + support)
        + (subject.label() == null ? "." : "; the file says '" + subject.label() + "'.")
        + familiarity();
  }

  private String familiarity() {
    if (evidence.familiarity().isEmpty()) {
      return "";
    }
    double share = evidence.familiarity().getAsDouble();
    return " Its familiarity is "
        + Formats.decimal(share, 2)
        + ": "
        + (share == 0 ? "none" : Formats.percent(share))
        + " of the held-out training series looked stranger.";
  }

  private TextTable wins() {
    TextTable table =
        TextTable.withHeader("Label", "Training row", "Splits won", "Last splits won");
    exemplars.forEach(
        one -> table.row(one.label(), one.row(), one.splitsWon(), one.lastSplitsWon()));
    return table;
  }

  private String pathHeading(int number) {
    String vote = explanation.vote(number).label();
    return "Path through tree " + number + ", which votes for '" + vote + "'";
  }

  private TextTable votes() {
    TextTable table = TextTable.withHeader("Class", "Share");
    double[] shares = prediction.probabilities();
    IntStream.range(0, shares.length)
        .filter(c -> shares[c] > 0)
        .boxed()
        .sorted(comparingDouble(c -> -shares[c]))
        .forEach(c -> table.row(forest.classes().get(c), Formats.share(shares[c])));
    return table;
  }

  private TextTable path(int number) {
    TextTable table =
        TextTable.withHeader(
            "Measure", "Nearest row", "Label", "Distance", "Next row", "Label", "Distance");
    for (Decision decision : explanation.path(number)) {
      Exemplar nearest = decision.nearest();
      List<Object> cells = new ArrayList<>();
      cells.add(Alignments.describe(decision, explanation.series().channels()));
      cells.addAll(cells(decision, nearest));
      decision.exemplars().stream()
          .filter(rival -> rival.row() != nearest.row())
          .min(comparingDouble(decision::distanceTo))
          .ifPresent(next -> cells.addAll(cells(decision, next)));
      table.row(cells);
    }
    return table;
  }

  private static List<Object> cells(Decision decision, Exemplar exemplar) {
    return List.of(exemplar.row(), exemplar.label(), Formats.brief(decision.distanceTo(exemplar)));
  }

  public Json json() {
    Json json =
        new Json()
            .put("index", subject.index())
            .put("label", subject.label())
            .put("predicted", prediction.label())
            .put("trees", explanation.trees())
            .put("votes", toJson(prediction))
            .put("exemplars", exemplars.stream().map(ExplanationReport::withDraws).toList())
            .put(
                "measures",
                explanation.measureCounts().stream().map(ModelInspection::toJson).toList());
    if (tree != null) {
      json.put(
          "path",
          new Json()
              .put("tree", tree)
              .put("splits", explanation.path(tree).stream().map(this::toJson).toList())
              .put("votes", toJson(explanation.vote(tree))));
    }
    evidence.familiarity().ifPresent(share -> json.put("familiarity", share));
    return json.put("runnerUp", evidence.runnerUp().orElse(null))
        .put(
            "nearest",
            evidence.nearest().stream().map(one -> named(one.row(), one.label())).toList())
        .put(
            "importance",
            IntStream.range(0, evidence.channels())
                .mapToObj(channel -> Doubles.asList(evidence.importance(channel)))
                .toList());
  }

  private Json toJson(Prediction votes) {
    Json shares = new Json();
    double[] probabilities = votes.probabilities();
    for (int c = 0; c < probabilities.length; c++) {
      shares.put(forest.classes().get(c), probabilities[c]);
    }
    return shares;
  }

  private Json toJson(Decision decision) {
    return new Json()
        .put("measure", decision.measure())
        .put("parameters", decision.parameters())
        .put("channels", decision.channels())
        .put("nearestRow", decision.nearest().row())
        .put(
            "exemplars",
            decision.exemplars().stream()
                .map(one -> named(one.row(), one.label()).put("distance", decision.distanceTo(one)))
                .toList());
  }

  private static Json withDraws(Exemplar exemplar) {
    return named(exemplar.row(), exemplar.label())
        .put("draws", exemplar.splitsWon())
        .put("finalDraws", exemplar.lastSplitsWon());
  }

  private static Json named(int row, String label) {
    return new Json().put("row", row).put("label", label);
  }
}
