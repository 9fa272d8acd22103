package org.proximityforest.forest.internal.pool;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.proximityforest.distances.CustomDistance;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.search.Metric;

/** Finds the members of a pool by name. */
public final class Pools {
  /** A name that is neither built in nor installed. */
  public static final class UnknownMeasureException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public final String measure;

    UnknownMeasureException(String measure, List<String> known) {
      super("there is no measure '" + measure + "'; measures takes " + String.join(", ", known));
      this.measure = measure;
    }
  }

  /** A user's distance. */
  public record Custom(CustomDistance distance) implements PoolMeasure {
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

    /** Returns the distances from one series to others, over all their channels. */
    public double[] between(Signal row, List<Signal> columns, double draw) {
      Metric metric =
          new Metric.Custom(distance, draw, IntStream.range(0, row.channels()).toArray());
      return columns.stream().mapToDouble(column -> metric.between(row, column)).toArray();
    }
  }

  private static final List<PoolMeasure> BUILT_IN =
      ImmutableList.<PoolMeasure>builder()
          .add(ElasticMeasure.values())
          .add(CoarseMeasure.values())
          .add(ViewMeasure.values())
          .build();

  private Pools() {}

  /** Returns the pool in the order given. A name given twice is drawn twice as often. */
  public static List<PoolMeasure> named(String... names) {
    List<PoolMeasure> pool = new ArrayList<>();
    for (String name : names) {
      pool.add(builtIn(name.strip()).orElseGet(() -> installed(name.strip())));
    }
    return List.copyOf(pool);
  }

  /** Reads names between commas. A list that starts with {@code +} adds to the usual pool. */
  static List<PoolMeasure> parse(String list, List<PoolMeasure> usual) {
    boolean adds = list.startsWith("+");
    List<PoolMeasure> pool = new ArrayList<>(adds ? usual : List.of());
    for (String name : list.split(",", -1)) {
      boolean marked = name.strip().startsWith("+");
      if (marked && !adds) {
        throw new IllegalArgumentException(
            "`measures` either replaces the pool or, with a + before its first name, adds to it, but is '"
                + list
                + "'");
      }
      pool.addAll(named(marked ? name.strip().substring(1) : name));
    }
    return List.copyOf(pool);
  }

  public static List<String> ids(List<PoolMeasure> pool) {
    List<String> ids = new ArrayList<>();
    for (PoolMeasure measure : pool) {
      ids.add(measure.id());
    }
    return List.copyOf(ids);
  }

  private static Optional<PoolMeasure> builtIn(String name) {
    for (PoolMeasure measure : BUILT_IN) {
      if (measure.id().equals(name.equals("direct") ? "sqed" : name)) {
        return Optional.of(measure);
      }
    }
    return Optional.empty();
  }

  private static PoolMeasure installed(String name) {
    List<String> known = new ArrayList<>();
    for (PoolMeasure measure : BUILT_IN) {
      known.add(measure.id());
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
