package org.proximityforest.cli.results;

import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.evaluation.CrossValidation;
import org.proximityforest.forest.LevelFinding;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.forest.ViewSummary;

/** What {@code pf inspect} and {@code pf train} show of a forest's views, if it has any. */
public final class ViewInspection {
  private ViewInspection() {}

  static void describe(ProximityForest forest, Json json) {
    if (!forest.views().isEmpty()) {
      json.put("views", forest.views().stream().map(ViewInspection::toJson).toList());
      json.put("heldOutBy", heldOut(forest));
    }
    forest.levelFinding().ifPresent(level -> json.put("level", toJson(level)));
  }

  /** Returns what was left out together, in the plural. */
  public static String heldOut(ProximityForest forest) {
    return unit(forest.heldOutBy());
  }

  static String unit(CrossValidation.Method method) {
    return method == CrossValidation.Method.STRATIFIED
        ? "series"
        : method.name().toLowerCase(Locale.ROOT);
  }

  private static boolean holdsOutSeries(ProximityForest forest) {
    return forest.heldOutBy() == CrossValidation.Method.STRATIFIED;
  }

  private static Json toJson(LevelFinding level) {
    return new Json()
        .put("seenAccuracy", level.seenAccuracy())
        .put("unseenAccuracy", level.unseenAccuracy())
        .put("chanceAccuracy", level.chanceAccuracy())
        .put("removed", level.removed());
  }

  /** Says what holding out related series showed, if there were any. */
  public static void printFindings(ProximityForest forest, PrintWriter out) {
    printLevel(forest, out);
    if (!holdsOutSeries(forest)) {
      DoubleSummaryStatistics accuracies =
          forest.views().stream().mapToDouble(ViewSummary::accuracy).summaryStatistics();
      out.println(
          "Held-out accuracy of its views, on unseen "
              + heldOut(forest)
              + ": "
              + Formats.share(accuracies.getMin())
              + " to "
              + Formats.share(accuracies.getMax()));
    }
  }

  private static void printLevel(ProximityForest forest, PrintWriter out) {
    LevelFinding level = forest.levelFinding().orElse(null);
    if (level != null) {
      out.println(
          "The level of a series "
              + (level.removed() ? "misleads" : "does not mislead")
              + " on unseen "
              + heldOut(forest)
              + ", so each channel's mean is "
              + (level.removed() ? "removed" : "kept"));
      out.println(
          "Accuracy by level alone: "
              + Formats.share(level.seenAccuracy())
              + " on seen "
              + heldOut(forest)
              + ", "
              + Formats.share(level.unseenAccuracy())
              + " on unseen ones, "
              + Formats.share(level.chanceAccuracy())
              + " by chance");
    }
  }

  private static Json toJson(ViewSummary view) {
    return new Json()
        .put("measure", view.measure())
        .put("accuracy", view.accuracy())
        .put("splits", view.splits());
  }

  static void print(ProximityForest forest, PrintWriter out) {
    List<ViewSummary> views = forest.views();
    if (views.isEmpty()) {
      return;
    }
    TextTable table = TextTable.withHeader("Measure", "View", "Accuracy", "Splits won");
    for (int number = 0; number < views.size(); number++) {
      ViewSummary view = views.get(number);
      table.row(
          view.measure(), number, Formats.share(view.accuracy()), Formats.count(view.splits()));
    }
    out.println();
    out.println(
        "How well each view classifies training "
            + heldOut(forest)
            + " that it was fitted without");
    table.print(out);
    if (forest.levelFinding().isPresent()) {
      out.println();
      printLevel(forest, out);
    }
  }
}
