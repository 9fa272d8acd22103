package org.proximityforest.cli.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.proximityforest.cli.pages.EvaluationPage;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;

/** What shuffling each channel costs, as a table or as JSON. */
final class ImportanceTable {
  private record Channel(int position, String name, double loss, double spread) {}

  private final String heading;
  private final DoubleFunction<String> format;
  private final List<Channel> channels = new ArrayList<>();

  /** Takes what the cost is called, and how it is written. */
  ImportanceTable(String heading, DoubleFunction<String> format) {
    this.heading = heading;
    this.format = format;
  }

  void add(int channel, String name, double loss, double spread) {
    channels.add(new Channel(channel, name, loss, spread));
  }

  EvaluationPage.Section section() {
    TextTable table = TextTable.withHeader("Channel", heading, "Spread");
    channels.stream()
        .sorted(Comparator.comparingDouble(one -> -one.loss))
        .forEach(
            one ->
                table.row(
                    one.name.isEmpty() ? "channel " + one.position : one.name,
                    format.apply(one.loss),
                    format.apply(one.spread)));
    return new EvaluationPage.Section(
        "Which channels matter",
        "Each channel was shuffled among the series. Channels that repeat one another hide each other.",
        table);
  }

  List<Json> json() {
    return channels.stream()
        .map(
            one ->
                new Json()
                    .put("channel", one.position)
                    .put("name", one.name)
                    .put("loss", one.loss)
                    .put("spread", one.spread))
        .toList();
  }
}
