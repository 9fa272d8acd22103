package org.proximityforest.data.internal.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ForwardingParser;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.container.Container;
import org.proximityforest.data.internal.table.ColumnNames;

/**
 * Tells by their names and shapes which arrays of an {@code .npz} file hold the series, and which
 * the labels.
 */
public final class NpzArrays {
  private static final String EXTENSION = ".npy";

  private final Container zip;
  private final Source source;
  private final List<String> names;

  public NpzArrays(Container zip, Source source) {
    this.zip = zip;
    this.source = source;
    names =
        zip.paths().stream()
            .map(path -> path.substring(0, path.length() - EXTENSION.length()))
            .sorted()
            .toList();
  }

  /** Returns whether an archive is as {@code numpy.savez} writes it. */
  public static boolean fill(Container zip) {
    return !zip.paths().isEmpty()
        && zip.paths().stream().allMatch(path -> path.endsWith(EXTENSION) && !path.contains("/"));
  }

  /** The parser takes over the archive. */
  public SeriesParser open() throws IOException {
    String data = chooseSeries();
    List<String> others = new ArrayList<>(names);
    others.remove(data);
    String group =
        source.options.groupColumn() == null
            ? null
            : existing(source.options.groupColumn(), "`groupColumn`");
    others.remove(group);
    String label = chooseLabels(data, others);
    List<String> labels = texts(label);
    List<String> groups = texts(group);
    InputStream in = zip.open(data + EXTENSION);
    SeriesParser parser = new NpyParser(new NpyArray(in, source), labels, groups, source);
    source.describe("values", "array " + Source.quote(data));
    source.describe("label", label == null ? "none" : "array " + Source.quote(label));
    return new ForwardingParser(parser) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  private String chooseSeries() throws IOException {
    if (source.options.part() != null) {
      return existing(source.options.part(), "`part`");
    }
    List<String> likely =
        new ArrayList<>(names.stream().filter(name -> name.equalsIgnoreCase("x")).toList());
    for (String name : likely.isEmpty() ? names : List.<String>of()) {
      try (InputStream in = zip.open(name + EXTENSION)) {
        if (names.size() == 1
            || !new NpyArray(in, source.member(name + EXTENSION, false)).isList()) {
          likely.add(name);
        }
      }
    }
    if (likely.size() != 1) {
      throw source.fault(
          "say with `part` which array holds the series: "
              + listed(likely.isEmpty() ? names : likely)
              + ". If each is a recording, unpack them into a folder");
    }
    return likely.get(0);
  }

  private @Nullable String chooseLabels(String data, List<String> others) {
    if (source.options.labelColumn() != null) {
      return existing(source.options.labelColumn(), "`labelColumn`");
    }
    if (!source.needsClasses() || others.isEmpty()) {
      return null;
    }
    // X_train goes with y_train, and trainX with trainY.
    String partner = data.replaceFirst("(?i)^x|x$", "y");
    List<String> likely = others.stream().filter(name -> name.equalsIgnoreCase(partner)).toList();
    likely =
        likely.isEmpty()
            ? others.stream()
                .filter(name -> name.equalsIgnoreCase("y") || ColumnNames.LABEL.includes(name))
                .toList()
            : likely;
    if (likely.size() == 1) {
      return likely.get(0);
    } else if (others.size() == 1
        && !ColumnNames.GROUP.includes(others.get(0))
        && !ColumnNames.TIME.includes(others.get(0))
        && !others.get(0).matches("(?i)ids?|.*_ids?|index")) {
      source.describe(Source.GUESS, "the labels' array is the only other one");
      return others.get(0);
    }
    throw source.fault(
        "say with `labelColumn` which array holds the labels, or pass `noLabels`: "
            + listed(others));
  }

  private String existing(String name, String option) {
    if (!names.contains(name)) {
      throw source.fault(
          "there is no array " + Source.quote(name) + " for " + option + ", only " + listed(names));
    }
    return name;
  }

  private List<String> texts(@Nullable String name) throws IOException {
    if (name == null) {
      return List.of();
    }
    try (InputStream in = zip.open(name + EXTENSION)) {
      return new NpyArray(in, source.member(name + EXTENSION, false)).texts();
    }
  }

  private static String listed(List<String> names) {
    return String.join(", ", names.stream().limit(10).map(Source::quote).toList())
        + (names.size() > 10 ? " and more" : "");
  }
}
