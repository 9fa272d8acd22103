package org.proximityforest.cli.pages;

import static java.util.Comparator.comparingInt;
import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.text;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.evaluation.ClassScore;
import org.proximityforest.evaluation.Evaluation;

/** The confusion matrix as a heat map. It is a table, so its numbers can be read and copied. */
final class ConfusionMap {
  private static final int MOST_CLASSES = 60;
  private static final int MOST_CLASSES_ON_PHONE = 7;
  private static final int MOST_ROOMY_CLASSES = 15;

  /** If all labels together have more characters, those of the columns stand upright. */
  private static final int ROOM_FOR_LABELS = 24;

  private static final int LONGEST_LABEL = 20;

  // A single error shows, and the number stays legible on the darkest colour.
  private static final double LEAST_OPACITY = 0.12;
  private static final double MOST_OPACITY = 0.7;

  private final Evaluation evaluation;
  private final List<ClassScore> classes;

  private ConfusionMap(Evaluation evaluation) {
    this.evaluation = evaluation;
    Set<ClassScore> mostConfused =
        new HashSet<>(
            evaluation.scores().stream()
                .sorted(comparingInt(one -> 2 * one.correct() - one.actual() - one.predicted()))
                .limit(MOST_CLASSES)
                .toList());
    classes = evaluation.scores().stream().filter(mostConfused::contains).toList();
  }

  static String of(Evaluation evaluation) {
    return new ConfusionMap(evaluation).markup();
  }

  private String markup() {
    boolean upright =
        classes.stream().mapToInt(one -> one.label().length()).sum() > ROOM_FOR_LABELS;
    String style =
        "confusion"
            + (upright ? " upright" : "")
            + (classes.size() > MOST_ROOMY_CLASSES ? " dense" : "");
    String header =
        element(
                "tr",
                element("td", "")
                    + text("th", "Predicted", "colspan", classes.size(), "class", "axis"))
            + element(
                "tr",
                text("th", "True", "class", "axis") + each(classes, one -> label(one, "col")));
    String table = element("thead", header) + element("tbody", each(classes, this::row));
    return Html.heading(
            "Confusion matrix",
            "A row is a true class, and counts what its series were taken for. Blue is right and"
                + " orange wrong. The darker a cell, the larger its share of the row."
                + (classes.size() < evaluation.scores().size()
                    ? " Only the " + MOST_CLASSES + " classes with the most errors are shown."
                    : ""))
        + (upright || classes.size() > MOST_CLASSES_ON_PHONE
            ? text("p", "A wide table scrolls sideways.", "class", "quiet narrow")
            : "")
        + div("scroll", element("table", table, "class", style));
  }

  private static String label(ClassScore score, String scope) {
    String shown = text("span", Formats.shortened(score.label(), LONGEST_LABEL));
    return element("th", shown, "scope", scope, "title", Formats.shortened(score.label()));
  }

  private String row(ClassScore actual) {
    return element(
        "tr", label(actual, "row") + each(classes, predicted -> cell(actual, predicted)));
  }

  private String cell(ClassScore actual, ClassScore predicted) {
    int count = evaluation.count(actual.label(), predicted.label());
    if (count == 0) {
      return element("td", "");
    }
    double opacity = LEAST_OPACITY + (MOST_OPACITY - LEAST_OPACITY) * count / actual.actual();
    return text(
        "td",
        Formats.count(count),
        "class",
        actual.equals(predicted) ? "correct" : "wrong",
        "style",
        "--opacity:" + Formats.decimal(opacity, 2));
  }
}
