package org.proximityforest.cli.text;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.DiskDataset;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.regression.Targets;

/** How training data was read, in a line or two. */
public final class ReadingSummary {
  private ReadingSummary() {}

  public static List<String> lines(Dataset data) {
    long groups =
        IntStream.range(0, data.size())
            .mapToObj(row -> data.origin(row).group())
            .filter(group -> !group.isEmpty())
            .distinct()
            .count();
    return lines(
        data,
        data.size(),
        data.shape(),
        data.classes(),
        groups == 0 ? "" : Formats.count(groups, "group", "groups"));
  }

  public static List<String> lines(DiskDataset data) {
    Dataset first = data.iterator().next();
    return lines(
        first,
        data.size(),
        data.shape(),
        data.classes(),
        first.origin(0).group().isEmpty() ? "" : "groups");
  }

  private static List<String> lines(
      Dataset part, int size, Shape shape, List<String> classes, String groups) {
    Map<String, String> description = part.description();
    String reason = description.get(Source.GUESS);
    String read =
        "read as "
            + Formats.count(size)
            + " series of "
            + Formats.range(shape.minLength(), shape.maxLength())
            + " steps"
            + (shape.channels() > 1 ? " in " + shape.channels() + " channels" : "")
            + listed(part.channelNames())
            + ", with "
            + (hasTargets(description)
                ? targets(part)
                : Formats.count(classes.size(), "class", "classes") + listed(classes))
            + " from "
            + description.getOrDefault("label", "the file")
            + (reason == null ? "" : ", since " + reason);
    List<String> more = new ArrayList<>();
    if (!groups.isEmpty()) {
      more.add(groups + " from " + description.getOrDefault("group", "the file"));
    }
    for (String role : List.of("id", "time")) {
      if (!description.getOrDefault(role, "none").equals("none")) {
        more.add(role + "s from " + description.get(role));
      }
    }
    if (description.containsKey("ignored")) {
      more.add("left out: " + description.get("ignored"));
    }
    return more.isEmpty() ? List.of(read) : List.of(read, String.join("; ", more));
  }

  /** Returns whether a file's labels were read as numbers to predict, given its description. */
  public static boolean hasTargets(Map<String, String> description) {
    return description.containsKey(Source.TASK);
  }

  private static String targets(Dataset data) {
    double[] targets = Targets.of(data);
    return "targets (" + Formats.span(Doubles.min(targets), Doubles.max(targets)) + ")";
  }

  private static String listed(List<String> names) {
    return names.isEmpty() ? "" : " (" + quote(names) + ")";
  }
}
