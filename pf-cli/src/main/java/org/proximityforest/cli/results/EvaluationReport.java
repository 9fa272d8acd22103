package org.proximityforest.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.options.PageOutput;
import org.proximityforest.cli.pages.EvaluationPage;
import org.proximityforest.cli.pages.PredictionLog;
import org.proximityforest.cli.terminal.Terminal;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.evaluation.ChannelImportance;
import org.proximityforest.evaluation.ClassScore;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.evaluation.Evaluation;
import org.proximityforest.forest.OutOfBag;

/** What {@code test} and {@code evaluate} print, as tables or as JSON. */
public final class EvaluationReport {
  private static final int MOST_CLASSES_IN_MATRIX = 30;
  private static final int MOST_LABELS_IN_WARNING = 5;

  private final String classifier;
  private final Evaluation evaluation;
  private final List<String> classes;
  private final TextTable facts = TextTable.ofFacts();
  private final Json json = new Json();

  private final List<EvaluationPage.Section> furtherTables = new ArrayList<>();

  public EvaluationReport(String classifier, Evaluation evaluation) {
    this.classifier = classifier;
    this.evaluation = evaluation;
    classes = evaluation.scores().stream().map(ClassScore::label).toList();
    String counts = Formats.count(evaluation.correct()) + " of " + Formats.count(evaluation.size());
    facts
        .row("Classifier", classifier)
        .row("Accuracy", Formats.share(evaluation.accuracy()) + " (" + counts + ")")
        .row("Balanced accuracy", Formats.share(evaluation.balancedAccuracy()));
    json.put("classifier", classifier)
        .put("accuracy", evaluation.accuracy())
        .put("balancedAccuracy", evaluation.balancedAccuracy())
        .put("correct", evaluation.correct())
        .put("testSeries", evaluation.size());
  }

  public EvaluationReport folds(List<Evaluation> folds, CrossValidation.Method method) {
    List<Double> accuracies = folds.stream().map(Evaluation::accuracy).toList();
    facts.row(
        "Folds",
        folds.size()
            + ", with accuracies from "
            + Formats.share(Collections.min(accuracies))
            + " to "
            + Formats.share(Collections.max(accuracies)));
    facts.row("Split", describe(method));
    json.put("folds", folds.size())
        .put("foldAccuracies", accuracies)
        .put("split", method.name().toLowerCase(Locale.ROOT));
    return this;
  }

  public EvaluationReport groups(GroupScores groups) {
    if (!groups.isEmpty()) {
      json.put("groups", groups.json());
      furtherTables.add(new EvaluationPage.Section("Each group", "", groups.table()));
    }
    return this;
  }

  public EvaluationReport smoothed(int windows) {
    if (windows > 1) {
      facts.row("Smoothed over", windows + " windows");
      json.put("smooth", windows);
    }
    return this;
  }

  public EvaluationReport answered(@Nullable Answered answered) {
    if (answered != null) {
      answered.addTo(facts, json);
    }
    return this;
  }

  /** Takes one for each channel, or none. */
  public EvaluationReport importance(List<ChannelImportance> channels) {
    if (channels.isEmpty()) {
      return this;
    }
    ImportanceTable table = new ImportanceTable("Accuracy lost", Formats::share);
    channels.forEach(one -> table.add(one.channel(), one.name(), one.loss(), one.spread()));
    furtherTables.add(table.section());
    json.put("importance", table.json());
    return this;
  }

  public EvaluationReport outOfBag(Optional<OutOfBag> estimate) {
    estimate.ifPresent(
        judged -> {
          facts.row("Out-of-bag accuracy", describe(judged));
          json.put("outOfBagAccuracy", judged.accuracy()).put("outOfBagSeries", judged.size());
        });
    return this;
  }

  public static String describe(OutOfBag estimate) {
    return (Formats.share(estimate.accuracy()) + " (" + Formats.count(estimate.correct()))
        + (" of " + Formats.count(estimate.size()) + ")");
  }

  static String describe(CrossValidation.Method method) {
    return switch (method) {
      case STRATIFIED -> "series by series, with the classes spread evenly";
      case GROUPS -> "by group: the series of each stay in one fold";
      case RECORDINGS -> "by recording: the series of each stay in one fold";
      case STRETCHES -> "into contiguous stretches, with no overlap between training and test";
    };
  }

  public EvaluationReport trainSeconds(double seconds) {
    facts.row("Training time", Formats.seconds(seconds));
    json.put("trainSeconds", seconds);
    return this;
  }

  public EvaluationReport testSeconds(double seconds) {
    facts.row("Test time", Formats.seconds(seconds));
    json.put("testSeconds", seconds);
    return this;
  }

  /** Prints the tables or the JSON, unless the page takes their place. */
  public void print(Terminal terminal, boolean asJson, PageOutput page) throws IOException {
    warnOfUnseenLabels(terminal);
    if (asJson) {
      printJson(terminal.out());
    } else if (!page.takesStandardOutput()) {
      facts.print(terminal.out());
      terminal.out().println();
      scores().print(terminal.out());
      printConfusion(terminal.out());
      furtherTables.forEach(section -> section.print(terminal.out()));
    }
  }

  /** Returns the page, given the name of the test file and what was predicted for its series. */
  public String html(String file, PredictionLog log) throws IOException {
    return new EvaluationPage(evaluation, log)
        .html(classifier, file, facts, scores(), furtherTables);
  }

  private void warnOfUnseenLabels(Terminal terminal) {
    List<String> unseen = evaluation.unseenLabels();
    if (!unseen.isEmpty()) {
      int shown = Math.min(unseen.size(), MOST_LABELS_IN_WARNING);
      terminal.warn(
          "test series whose label was never seen in training count as errors: '"
              + String.join("', '", unseen.subList(0, shown))
              + (shown == unseen.size() ? "'" : "' and " + (unseen.size() - shown) + " more"));
    }
  }

  private void printJson(PrintWriter out) throws IOException {
    List<Json> scores = new ArrayList<>();
    for (ClassScore score : evaluation.scores()) {
      scores.add(
          new Json()
              .put("label", score.label())
              .put("series", score.actual())
              .put("precision", score.precision())
              .put("recall", score.recall())
              .put("f1", score.f1()));
    }
    Iterable<List<Integer>> rows = () -> classes.stream().map(this::confusionRow).iterator();
    json.put("classes", scores)
        .put("confusionMatrix", rows)
        .put("unseenLabels", evaluation.unseenLabels())
        .print(out);
  }

  private TextTable scores() {
    TextTable table = TextTable.withHeader("Class", "Series", "Precision", "Recall", "F1");
    for (ClassScore score : evaluation.scores()) {
      table.row(
          score.label(),
          Formats.count(score.actual()),
          Formats.share(score.precision()),
          Formats.share(score.recall()),
          Formats.share(score.f1()));
    }
    return table;
  }

  private void printConfusion(PrintWriter out) {
    out.println();
    if (classes.size() > MOST_CLASSES_IN_MATRIX) {
      out.println("The confusion matrix is too wide to show here; --json has it.");
      return;
    }
    out.println("Confusion matrix (a row is a true class, a column a predicted one)");
    TextTable table = TextTable.withHeader(prepend("", classes));
    for (String actual : classes) {
      table.row(prepend(actual, confusionRow(actual)));
    }
    table.print(out);
  }

  private List<Integer> confusionRow(String actual) {
    return classes.stream().map(predicted -> evaluation.count(actual, predicted)).toList();
  }

  private static List<String> prepend(String first, List<?> rest) {
    List<String> cells = new ArrayList<>(List.of(first));
    rest.forEach(cell -> cells.add(cell.toString()));
    return cells;
  }
}
