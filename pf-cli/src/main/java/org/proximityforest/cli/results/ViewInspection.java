package org.proximityforest.cli.results;

import java.io.PrintWriter;
import java.util.List;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.forest.ViewSummary;

/** What {@code pf inspect} shows of a forest's views, if it has any. */
final class ViewInspection {
  private ViewInspection() {}

  static void describe(List<ViewSummary> views, Json json) {
    if (!views.isEmpty()) {
      json.put("views", views.stream().map(ViewInspection::toJson).toList());
    }
  }

  private static Json toJson(ViewSummary view) {
    return new Json()
        .put("measure", view.measure())
        .put("accuracy", view.accuracy())
        .put("splits", view.splits());
  }

  static void print(List<ViewSummary> views, PrintWriter out) {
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
    out.println("How well each view classifies training series that it was fitted without");
    table.print(out);
  }
}
