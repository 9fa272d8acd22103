package org.proximityforest.forest.internal.pool;

import org.proximityforest.internal.settings.Specification;

/**
 * How many series the parts of a forest see. Each is 0 unless it was set.
 *
 * @param viewSample the most that its views learn from, or {@link #ALL}
 * @param shardSize about how many a tree is grown on
 */
public record DataLimits(int viewSample, int shardSize) {
  public static final int ALL = Integer.MAX_VALUE;
  static final DataLimits USUAL = new DataLimits(0, 0);

  /** Fewer would leave too little to learn from, and are likely a share or a count of shards. */
  private static final int LEAST = 16;

  /**
   * Twice the usual, since the trees of a sharded forest see less, and the views must make up for
   * it.
   */
  private static final int VIEW_SAMPLE_OF_SHARDS = 8192;

  public DataLimits {
    if (viewSample == ALL && shardSize > 0) {
      throw new IllegalArgumentException(
          "`view-sample=all` needs all series in memory, which `shard-size` is there to avoid; give it a number");
    }
  }

  static DataLimits of(Specification given) {
    return new DataLimits(
        given.get("view-sample", DataLimits::parseViewSample, 0),
        given.get("shard-size", text -> checked("shard-size", Integer.parseInt(text)), 0));
  }

  private static int parseViewSample(String text) {
    return text.equalsIgnoreCase("all") ? ALL : checked("view-sample", Integer.parseInt(text));
  }

  private static int checked(String name, int series) {
    if (series < LEAST) {
      throw new IllegalArgumentException(
          "`" + name + "` counts series, and must be at least " + LEAST + ", but is " + series);
    }
    return series;
  }

  /** Returns the most series that views learn from, or 0 if their recipe says. */
  int mostForViews() {
    return viewSample == 0 && shardSize > 0 ? VIEW_SAMPLE_OF_SHARDS : viewSample;
  }

  public DataLimits withViewSample(int series) {
    return new DataLimits(checked("view-sample", series), shardSize);
  }

  public DataLimits withShardSize(int series) {
    return new DataLimits(viewSample, checked("shard-size", series));
  }

  /** Leaves out what is not set, so that other models keep their format version. */
  Specification addedTo(Specification others) {
    Specification some =
        viewSample == 0
            ? others
            : others.with("view-sample", viewSample == ALL ? "all" : viewSample);
    return shardSize == 0 ? some : some.with("shard-size", shardSize);
  }
}
