package org.proximityforest.forest.internal.shards;

import com.google.common.math.LongMath;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.random.RandomStream;

/**
 * Counts some successive training series by class. The census of all before a series tells its row,
 * and its rank in its class. Plain fields suit any serializer.
 */
public final class Census implements Serializable {
  private static final long serialVersionUID = 1;

  private static final long BASE = 0x9e3779b97f4a7c15L;

  private final HashMap<String, Integer> sizes = new HashMap<>();
  private int size;
  private int channels;
  private int shortest = Integer.MAX_VALUE;
  private int longest;

  /** Of the series and their order. It is that of a polynomial, so that two can be joined. */
  private long hash;

  /** Counts a series, and returns how many of its class came before it. */
  int add(Series series, String label) {
    include(1, series.channels(), series.length(), series.length());
    hash =
        BASE * hash + RandomStream.combine(Signal.hash(SeriesArrays.of(series)), label.hashCode());
    return sizes.merge(label, 1, Integer::sum) - 1;
  }

  public void add(Dataset part) {
    for (int i = 0; i < part.size(); i++) {
      add(part.series(i), part.label(i));
    }
  }

  /** Returns the census of these series and of those that follow them. */
  public Census plus(Census next) {
    Census sum = new Census();
    for (Census part : List.of(this, next)) {
      if (part.size > 0) {
        sum.include(part.size, part.channels, part.shortest, part.longest);
        sum.hash = sum.hash * LongMath.pow(BASE, part.size) + part.hash;
        part.sizes.forEach((label, count) -> sum.sizes.merge(label, count, Integer::sum));
      }
    }
    return sum;
  }

  private void include(int count, int theirChannels, int theirShortest, int theirLongest) {
    if (size > 0 && theirChannels != channels) {
      throw new DataException(
          "some series have " + channels + " channel(s), and others " + theirChannels);
    }
    if (count > Integer.MAX_VALUE - size) {
      throw new DataException("there can be at most " + Integer.MAX_VALUE + " training series");
    }
    size += count;
    channels = theirChannels;
    shortest = Math.min(shortest, theirShortest);
    longest = Math.max(longest, theirLongest);
  }

  /** Refuses data that was other than this when it was gone through again. */
  public void requireSame(Census again) {
    if (again.size != size || again.hash != hash) {
      throw new DataException(
          "the series or their order changed between two passes over the data; training on shards needs them the same each time");
    }
  }

  long hash() {
    return hash;
  }

  public int size() {
    return size;
  }

  int size(String label) {
    return sizes.getOrDefault(label, 0);
  }

  public List<String> classes() {
    return Labels.sorted(sizes.keySet());
  }

  public Shape shape() {
    return new Shape(channels, shortest, longest);
  }
}
