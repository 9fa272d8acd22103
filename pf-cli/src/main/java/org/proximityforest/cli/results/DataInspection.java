package org.proximityforest.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.proximityforest.cli.options.DataOptions;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;

/** The data half of {@code pf inspect}: how a file was understood, and what it holds. */
public final class DataInspection {
  private static final int VALUES_SHOWN = 4;

  private final Map<String, Long> seriesByLabel = new HashMap<>();
  private final Map<String, String> description;
  private final String firstValues;
  private final int channels;
  private final List<String> channelNames;
  private final Set<String> groups = new HashSet<>();
  private long count;
  private long unlabelled;
  private long missingValues;
  private int shortest = Integer.MAX_VALUE;
  private int longest;

  private DataInspection(SeriesReader reader) throws IOException {
    Series first = Objects.requireNonNull(reader.next(), "a reader refuses an empty file");
    channels = first.channels();
    channelNames = first.channelNames();
    firstValues = abbreviate(first.values(0));
    for (Series series = first; series != null; series = reader.next()) {
      count++;
      missingValues += series.missingValues();
      shortest = Math.min(shortest, series.length());
      longest = Math.max(longest, series.length());
      groups.add(reader.origin().group());
      String label = reader.label();
      if (label == null) {
        unlabelled++;
      } else {
        seriesByLabel.merge(label, 1L, Long::sum);
      }
    }
    groups.remove("");
    description = reader.description();
  }

  /** Streams a file, or {@code -}, to its end and prints what it found. */
  public static void print(DataOptions data, String file, boolean json, PrintWriter out)
      throws IOException {
    DataInspection inspection;
    try (SeriesReader reader = data.open(file)) {
      inspection = new DataInspection(reader);
    }
    if (json) {
      inspection.toJson().print(out);
    } else {
      inspection.print(out);
    }
  }

  private Json toJson() {
    Json json = new Json().put("kind", "data");
    description.forEach(json::put);
    return json.put("series", count)
        .put("channels", channels)
        .put("channelNames", channelNames)
        .put("groups", groups.size())
        .put("minLength", shortest)
        .put("maxLength", longest)
        .put("missingValues", missingValues)
        .put("unlabelled", unlabelled)
        .put("classes", classes().keySet())
        .put("classCounts", classes());
  }

  private void print(PrintWriter out) {
    TextTable facts = TextTable.ofFacts();
    description.forEach(
        (aspect, finding) ->
            facts.row(
                aspect.substring(0, 1).toUpperCase(Locale.ROOT) + aspect.substring(1), finding));
    facts
        .row("Series", Formats.count(count))
        .row("Channels", Formats.count(channels))
        .row("Length", Formats.range(shortest, longest))
        .row("Missing values", Formats.count(missingValues))
        .row("First series", firstValues)
        .row("Classes", Formats.count(seriesByLabel.size()));
    if (!channelNames.isEmpty()) {
      facts.row("Channel names", String.join(", ", channelNames));
    }
    if (!groups.isEmpty()) {
      facts.row("Groups", Formats.count(groups.size()));
    }
    if (unlabelled > 0) {
      facts.row("Unlabelled", Formats.count(unlabelled));
    }
    facts.print(out);
    if (!seriesByLabel.isEmpty()) {
      out.println();
      TextTable classes = TextTable.withHeader("Class", "Series");
      classes().forEach((label, size) -> classes.row(label, Formats.count(size)));
      classes.print(out);
    }
  }

  /** Returns the size of each class, in label order. */
  private Map<String, Long> classes() {
    List<String> labels = seriesByLabel.keySet().stream().sorted(Dataset.labelOrder()).toList();
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (String label : labels) {
      sizes.put(label, seriesByLabel.getOrDefault(label, 0L));
    }
    return sizes;
  }

  /** Shows both ends, where a label or an index taken for a value would be. */
  private static String abbreviate(double[] values) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      if (i == VALUES_SHOWN - 1 && values.length > VALUES_SHOWN) {
        text.append("..., ");
        i = values.length - 1;
      }
      text.append(values[i]).append(i < values.length - 1 ? ", " : "");
    }
    return text.toString();
  }
}
