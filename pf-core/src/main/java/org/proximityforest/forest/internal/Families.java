package org.proximityforest.forest.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import org.proximityforest.distances.CustomDistance;
import org.proximityforest.model.internal.Metric;

/** Finds the members of a pool by name. */
public final class Families {
  /** A name that is neither built in nor installed. */
  static final class UnknownMeasureException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    final String measure;

    UnknownMeasureException(String measure, List<String> known) {
      super("there is no measure '" + measure + "'; measures takes " + String.join(", ", known));
      this.measure = measure;
    }
  }

  /** A user's distance. */
  record Custom(CustomDistance distance) implements Family {
    @Override
    public String id() {
      return distance.name();
    }

    @Override
    public boolean drawsGamma() {
      return false;
    }

    @Override
    public Metric draw(Draws draws) {
      return new Metric.Custom(distance, draws.fraction(), draws.channels());
    }
  }

  private Families() {}

  /** Returns the pool in the order given. A name given twice is drawn twice as often. */
  public static List<Family> named(String... names) {
    List<Family> pool = new ArrayList<>();
    for (String name : names) {
      pool.add(builtIn(name.strip()).orElseGet(() -> installed(name.strip())));
    }
    return List.copyOf(pool);
  }

  public static String format(List<Family> pool) {
    if (pool.isEmpty()) {
      throw new IllegalArgumentException("measures must not be empty");
    }
    StringJoiner names = new StringJoiner(",");
    for (Family family : pool) {
      names.add(family.id());
    }
    return names.toString();
  }

  private static Optional<Family> builtIn(String name) {
    for (BuiltInFamily family : BuiltInFamily.values()) {
      if (family.id().equals(name.equals("direct") ? "sqed" : name)) {
        return Optional.of(family);
      }
    }
    return Optional.empty();
  }

  private static Family installed(String name) {
    List<String> known = new ArrayList<>();
    for (BuiltInFamily family : BuiltInFamily.values()) {
      known.add(family.id());
    }
    for (CustomDistance distance : ServiceLoader.load(CustomDistance.class)) {
      if (!distance.name().equals(name)) {
        known.add(distance.name());
      } else if (name.matches("(?!pf-)[a-z0-9-]+")) {
        return new Custom(distance);
      } else {
        throw new IllegalArgumentException(
            "a distance's name takes lower-case letters, digits and hyphens, and no pf- in front, but one is '"
                + name
                + "'");
      }
    }
    throw new UnknownMeasureException(name, known);
  }
}
