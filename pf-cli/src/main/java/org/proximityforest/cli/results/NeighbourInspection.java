package org.proximityforest.cli.results;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.neighbour.NearestNeighbour;
import org.proximityforest.neighbour.Tuning;

/** What {@code pf inspect} shows of a nearest-neighbour model's tuning. */
final class NeighbourInspection {
  private NeighbourInspection() {}

  /** Adds what was chosen to the facts, and all that was found to the JSON. */
  static void describe(NearestNeighbour model, TextTable facts, Json json) {
    facts.row("Gamma", Gammas.format(model.gamma()));
    model.window().ifPresent(window -> facts.row("Window", window));
    model.penalty().ifPresent(penalty -> facts.row("Penalty", Formats.exact(penalty)));
    List<Json> tunings = new ArrayList<>();
    for (Tuning tuning : model.tunings()) {
      tunings.add(
          put(new Json(), tuning.gamma(), tuning.window(), tuning.penalty())
              .put("leaveOneOutAccuracy", tuning.accuracy()));
    }
    put(json, model.gamma(), model.window(), model.penalty()).put("tunings", tunings);
  }

  private static Json put(Json json, double gamma, OptionalInt window, OptionalDouble penalty) {
    json.put("gamma", gamma);
    window.ifPresent(value -> json.put("window", value));
    penalty.ifPresent(value -> json.put("penalty", value));
    return json;
  }

  /** Prints a row for each γ, if anything was tuned. */
  static void printTunings(NearestNeighbour model, PrintWriter out) {
    if (model.tunings().isEmpty()) {
      return;
    }
    List<String> header = new ArrayList<>(List.of("Gamma", "Leave-one-out accuracy"));
    model.window().ifPresent(window -> header.add("Window"));
    model.penalty().ifPresent(penalty -> header.add("Penalty"));
    TextTable table = TextTable.withHeader(header);
    for (Tuning tuning : model.tunings()) {
      List<Object> row =
          new ArrayList<>(List.of(Gammas.format(tuning.gamma()), Formats.share(tuning.accuracy())));
      tuning.window().ifPresent(row::add);
      tuning.penalty().ifPresent(penalty -> row.add(Formats.exact(penalty)));
      row.add(tuning.gamma() == model.gamma() ? "chosen" : "");
      table.row(row);
    }
    out.println();
    table.print(out);
  }
}
