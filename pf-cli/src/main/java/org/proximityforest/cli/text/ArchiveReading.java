package org.proximityforest.cli.text;

import static java.util.stream.Collectors.joining;

import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.proximityforest.data.Dataset;

/** How the training files of an archive were read, in one line. */
public final class ArchiveReading {
  private static final int MOST_NAMED = 3;

  private final IntSummaryStatistics sizes = new IntSummaryStatistics();
  private final IntSummaryStatistics lengths = new IntSummaryStatistics();
  private final IntSummaryStatistics channels = new IntSummaryStatistics();
  private final IntSummaryStatistics classes = new IntSummaryStatistics();
  private final Map<String, SortedSet<String>> datasetsByLayout = new TreeMap<>();

  public void add(String dataset, Dataset train) {
    sizes.accept(train.size());
    lengths.accept(train.shape().minLength());
    lengths.accept(train.shape().maxLength());
    channels.accept(train.shape().channels());
    classes.accept(train.classes().size());
    String otherColumns =
        ReadingSummary.lines(train).stream().skip(1).map(line -> ", " + line).collect(joining());
    String layout =
        "labels from " + train.description().getOrDefault("label", "the file") + otherColumns;
    datasetsByLayout.computeIfAbsent(layout, key -> new TreeSet<>()).add(dataset);
  }

  public String line() {
    StringJoiner layouts = new StringJoiner("; ");
    datasetsByLayout.forEach(
        (layout, datasets) ->
            layouts.add(
                layout + (datasetsByLayout.size() == 1 ? "" : " (" + named(datasets) + ")")));
    return "the training files were read as %s series of %s steps%s, with %s classes and %s"
        .formatted(
            range(sizes),
            range(lengths),
            channels.getMax() > 1 ? " in " + range(channels) + " channels" : "",
            range(classes),
            layouts);
  }

  private static String named(SortedSet<String> datasets) {
    return datasets.size() > MOST_NAMED
        ? datasets.size() + " datasets"
        : String.join(", ", datasets);
  }

  private static String range(IntSummaryStatistics values) {
    return Formats.range(values.getMin(), values.getMax());
  }
}
