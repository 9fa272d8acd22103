package org.proximityforest.cli.text;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.reading.Source;

/** How training data was read, in a line or two. */
public final class ReadingSummary {
  private ReadingSummary() {}

  public static List<String> lines(Dataset data) {
    Map<String, String> description = data.description();
    Shape shape = data.shape();
    String reason = description.get(Source.GUESS);
    String read =
        "read as "
            + Formats.count(data.size())
            + " series of "
            + Formats.range(shape.minLength(), shape.maxLength())
            + " steps"
            + (shape.channels() > 1 ? " in " + shape.channels() + " channels" : "")
            + listed(data.channelNames())
            + ", with "
            + Formats.count(data.classes().size(), "class", "classes")
            + listed(data.classes())
            + " from "
            + description.getOrDefault("label", "the file")
            + (reason == null ? "" : ", since " + reason);
    List<String> more = new ArrayList<>();
    long groups =
        IntStream.range(0, data.size())
            .mapToObj(row -> data.origin(row).group())
            .filter(group -> !group.isEmpty())
            .distinct()
            .count();
    if (groups > 0) {
      more.add(
          Formats.count(groups, "group", "groups")
              + " from "
              + description.getOrDefault("group", "the file"));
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

  private static String listed(List<String> names) {
    return names.isEmpty() ? "" : " (" + quote(names) + ")";
  }
}
