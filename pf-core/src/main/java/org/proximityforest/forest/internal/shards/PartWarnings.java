package org.proximityforest.forest.internal.shards;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.internal.SeriesArrays;
import org.proximityforest.data.internal.WildValues;
import org.proximityforest.internal.random.RandomStream;

/** What is doubtful about training data that comes in parts. */
public final class PartWarnings {
  private static final int MOST_VALUES = 1 << 21;

  /** Too few to draw the warning that views leave series out. */
  private static final int MOST_SERIES = 4096;

  private final List<Series> sample = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private Optional<String> wild = Optional.empty();
  private long values;
  private int stride = 1;
  private int size;

  /**
   * Looks for wild values in every part, and keeps a sample from all over the data for the rest.
   */
  public PartWarnings(Iterator<Dataset> parts, int firstRow) {
    while (parts.hasNext()) {
      Dataset part = parts.next();
      wild = wild.isPresent() ? wild : wildValues(part, firstRow + size);
      for (int i = 0; i < part.size(); i++) {
        // A hash and not the row, lest the sample keep step with the labels.
        if (RandomStream.combine(0, size++) % stride == 0) {
          keep(part.series(i), part.label(i));
        }
      }
    }
  }

  private void keep(Series series, String label) {
    sample.add(series);
    labels.add(label);
    values += (long) series.channels() * series.length();
    if ((values > MOST_VALUES && sample.size() > 2) || sample.size() > MOST_SERIES) {
      for (int i = 0; 2 * i < sample.size(); i++) {
        sample.set(i, sample.get(2 * i));
        labels.set(i, labels.get(2 * i));
      }
      labels.subList((sample.size() + 1) / 2, sample.size()).clear();
      sample.subList(labels.size(), sample.size()).clear();
      values /= 2;
      stride *= 2;
    }
  }

  private static Optional<String> wildValues(Dataset part, int firstRow) {
    return WildValues.warning(
        Lists.transform(part.series(), SeriesArrays::of),
        part.channelNames(),
        i -> "series " + (firstRow + i));
  }

  public int size() {
    return size;
  }

  /** Takes a check of a dataset whose first warning is that of wild values, if there are any. */
  public List<String> by(Function<Dataset, List<String>> check) {
    Dataset some = Dataset.ofExactLabels(sample, labels);
    // That warning would name a row of the sample.
    int skipped = wildValues(some, 0).isPresent() ? 1 : 0;
    return Stream.concat(wild.stream(), check.apply(some).stream().skip(skipped)).toList();
  }
}
