package org.proximityforest.cli.results;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.internal.Labels;

/** The accuracy of each group, or of each recording where those are what is held out. */
public final class GroupScores {
  private static final int MOST_IN_TABLE = 50;

  private final boolean byRecording;
  private final Map<String, Tally> tallies = new TreeMap<>(Labels.ORDER);

  private record Tally(int series, int correct) {
    Tally plus(Tally other) {
      return new Tally(series + other.series, correct + other.correct);
    }

    double accuracy() {
      return (double) correct / series;
    }
  }

  private GroupScores(boolean byRecording) {
    this.byRecording = byRecording;
  }

  public static GroupScores ofGroups() {
    return new GroupScores(false);
  }

  public static GroupScores ofRecordings() {
    return new GroupScores(true);
  }

  public void add(Dataset test, List<String> predicted) {
    for (int row = 0; row < test.size(); row++) {
      Origin origin = test.origin(row);
      String name =
          !byRecording ? origin.group() : origin.file().isEmpty() ? origin.id() : origin.file();
      if (!name.isEmpty()) {
        boolean right = predicted.get(row).equals(test.label(row));
        tallies.merge(name, new Tally(1, right ? 1 : 0), Tally::plus);
      }
    }
  }

  boolean isEmpty() {
    return tallies.isEmpty();
  }

  List<Json> json() {
    return tallies.entrySet().stream()
        .map(
            one ->
                new Json()
                    .put("group", one.getKey())
                    .put("series", one.getValue().series)
                    .put("correct", one.getValue().correct)
                    .put("accuracy", one.getValue().accuracy()))
        .toList();
  }

  /** Of very many, it has those that fare worst. */
  TextTable table() {
    boolean cut = tallies.size() > MOST_IN_TABLE;
    String kind = byRecording ? "Recording" : "Group";
    TextTable table =
        TextTable.withHeader(
            cut
                ? kind
                    + " (the "
                    + MOST_IN_TABLE
                    + " worst of "
                    + Formats.count(tallies.size())
                    + ")"
                : kind,
            "Series",
            "Accuracy");
    tallies.entrySet().stream()
        .sorted(Comparator.comparingDouble(one -> cut ? one.getValue().accuracy() : 0))
        .limit(MOST_IN_TABLE)
        .forEach(
            one ->
                table.row(
                    one.getKey(),
                    Formats.count(one.getValue().series),
                    Formats.share(one.getValue().accuracy())));
    return table;
  }
}
