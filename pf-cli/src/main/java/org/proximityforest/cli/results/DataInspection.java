package org.proximityforest.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.pages.DataPage;
import org.proximityforest.cli.pages.DataSample;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.ReadingSummary;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.Labels;

/** The data half of {@code pf inspect}: how a file was understood, and what it holds. */
public final class DataInspection {
  private static final int VALUES_SHOWN = 4;

  private final Map<String, LongSummaryStatistics> lengthsByLabel = new HashMap<>();
  private final Map<String, String> description;
  private final String firstValues;
  private final int channels;
  private final List<String> channelNames;
  private final Set<String> groups = new HashSet<>();
  private final LongSummaryStatistics unlabelled = new LongSummaryStatistics();
  private final DoubleSummaryStatistics targets = new DoubleSummaryStatistics();
  private final boolean hasTargets;
  private long count;
  private long missingValues;
  private int shortest = Integer.MAX_VALUE;
  private int longest;

  /** Streams a file to its end, and shows each series to the sample if there is one. */
  public DataInspection(SeriesReader reader, @Nullable DataSample sample) throws IOException {
    Series first = Objects.requireNonNull(reader.next(), "a reader refuses an empty file");
    hasTargets = ReadingSummary.hasTargets(reader.description());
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
      if (hasTargets && label != null) {
        targets.accept(Labels.value(label));
        // Series without classes are drawn together.
        label = null;
      }
      LongSummaryStatistics lengths =
          label == null
              ? unlabelled
              : lengthsByLabel.computeIfAbsent(label, unused -> new LongSummaryStatistics());
      lengths.accept(series.length());
      if (sample != null) {
        sample.add(series, label, reader.origin());
      }
    }
    groups.remove("");
    description = reader.description();
  }

  /** Returns the page, given the sample that was filled while the file was read. */
  public String html(String file, DataSample sample) throws IOException {
    Map<String, LongSummaryStatistics> lengths = new TreeMap<>(Dataset.labelOrder());
    lengths.putAll(lengthsByLabel);
    if (unlabelled.getCount() > 0) {
      lengths.put(DataSample.UNLABELLED, unlabelled);
    }
    Shape shape = new Shape(channels, shortest, longest);
    return new DataPage(
            new DataPage.Contents(
                shape, channelNames, lengths, targets.getCount() == 0 ? "" : targetRange()),
            sample)
        .html(file, facts());
  }

  private String targetRange() {
    return Formats.span(targets.getMin(), targets.getMax());
  }

  private long withoutLabels() {
    return unlabelled.getCount() - targets.getCount();
  }

  public Json toJson() {
    Json json = new Json().put("kind", "data");
    description.forEach(json::put);
    if (targets.getCount() > 0) {
      json.put("minTarget", targets.getMin())
          .put("maxTarget", targets.getMax())
          .put("meanTarget", targets.getAverage());
    }
    return json.put("series", count)
        .put("channels", channels)
        .put("channelNames", channelNames)
        .put("groups", groups.size())
        .put("minLength", shortest)
        .put("maxLength", longest)
        .put("missingValues", missingValues)
        .put("unlabelled", withoutLabels())
        .put("classes", classes().keySet())
        .put("classCounts", classes());
  }

  public void print(PrintWriter out) {
    facts().print(out);
    if (!lengthsByLabel.isEmpty()) {
      out.println();
      TextTable classes = TextTable.withHeader("Class", "Series");
      classes().forEach((label, size) -> classes.row(label, Formats.count(size)));
      classes.print(out);
    }
  }

  private TextTable facts() {
    TextTable facts = TextTable.ofFacts();
    description.forEach((aspect, finding) -> facts.row(Formats.capitalized(aspect), finding));
    facts
        .row("Series", Formats.count(count))
        .row("Channels", Formats.count(channels))
        .row("Length", Formats.range(shortest, longest))
        .row("Missing values", Formats.count(missingValues))
        .row("First series", firstValues);
    if (targets.getCount() > 0) {
      facts.row(
          "Targets",
          targetRange() + ", with a mean of " + Formats.significant(targets.getAverage(), 6));
    } else {
      facts.row("Classes", Formats.count(lengthsByLabel.size()));
    }
    if (!channelNames.isEmpty()) {
      facts.row("Channel names", String.join(", ", channelNames));
    }
    if (!groups.isEmpty()) {
      facts.row("Groups", Formats.count(groups.size()));
    }
    if (withoutLabels() > 0) {
      facts.row("Unlabelled", Formats.count(withoutLabels()));
    }
    return facts;
  }

  /** Returns the size of each class, in label order. */
  private Map<String, Long> classes() {
    Map<String, Long> sizes = new TreeMap<>(Dataset.labelOrder());
    lengthsByLabel.forEach((label, lengths) -> sizes.put(label, lengths.getCount()));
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
