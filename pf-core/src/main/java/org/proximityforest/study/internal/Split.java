package org.proximityforest.study.internal;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.data.internal.ChannelNames;

/** The training and test series of one dataset of an archive. */
public record Split(Dataset train, Dataset test) {
  // A training series is compared under several candidate splits, a test series under one.
  private static final double TRAINING_WEIGHT = 5;

  /** Refuses halves that cannot belong together. */
  public Split {
    if (train.shape().channels() != test.shape().channels()) {
      throw new DataException(
          "the training series have "
              + train.shape().channels()
              + " channels, but the test series have "
              + test.shape().channels());
    }
  }

  /** Returns the SHA-256 of the labels and values, whatever file format they came in. */
  HashCode digest() {
    Hasher hasher = Hashing.sha256().newHasher();
    for (Dataset half : List.of(train, test)) {
      hasher.putInt(half.size());
      for (int row = 0; row < half.size(); row++) {
        Series series = half.series(row);
        hasher.putInt(half.label(row).length()).putUnencodedChars(half.label(row));
        hasher.putInt(series.channels()).putInt(series.length());
        for (int channel = 0; channel < series.channels(); channel++) {
          for (double value : series.values(channel)) {
            hasher.putLong(Double.doubleToLongBits(value));
          }
        }
      }
    }
    return hasher.hash();
  }

  /** Returns the training series followed by the test series. */
  Dataset pooled() {
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (Dataset half : List.of(train, test)) {
      series.addAll(half.series());
      for (int row = 0; row < half.size(); row++) {
        labels.add(half.label(row));
      }
    }
    return Dataset.ofExactLabels(series, labels);
  }

  /**
   * Returns it with the test series' channels in the training series' order, so that names are no
   * longer needed.
   */
  Split withChannelsAlike() {
    if (ChannelNames.agree(train.channelNames(), test.channelNames())) {
      return this;
    }
    return new Split(
        train,
        pooled().select(IntStream.range(train.size(), train.size() + test.size()).toArray()));
  }

  /**
   * Returns a stratified resample; id 0 is this split. It is tsml's only if a file's header lists
   * the classes in label order, since tsml shuffles them in the header's.
   */
  Split resample(int id) {
    if (id == 0) {
      return this;
    }
    Dataset pooled = pooled();
    Random random = new Random(id);
    List<Integer> trainRows = new ArrayList<>();
    List<Integer> testRows = new ArrayList<>();
    for (List<Integer> rows : rowsByClass(pooled)) {
      int inTraining = (int) rows.stream().filter(row -> row < train.size()).count();
      Collections.shuffle(rows, random);
      trainRows.addAll(rows.subList(0, inTraining));
      testRows.addAll(rows.subList(inTraining, rows.size()));
    }
    return new Split(pooled.select(Ints.toArray(trainRows)), pooled.select(Ints.toArray(testRows)));
  }

  /** Returns why the paper would leave this dataset out, if it would. */
  Optional<String> breachOfPaperRule() {
    Dataset pooled = pooled();
    if (pooled.shape().minLength() != pooled.shape().maxLength()) {
      return Optional.of("its series vary in length");
    }
    if (pooled.series().stream().anyMatch(series -> series.missingValues() > 0)) {
      return Optional.of("it has missing values");
    }
    return rowsByClass(train).stream()
        .filter(rows -> rows.size() == 1)
        .findFirst()
        .map(rows -> "class " + train.label(rows.get(0)) + " has a single training series");
  }

  /** Returns a rough measure of the work: each series meets exemplars down a tree's depth. */
  double cost() {
    double length = train.shape().maxLength();
    double exemplars = Math.sqrt(train.classes().size()) * Math.log(train.size() + 1.0);
    return (TRAINING_WEIGHT * train.size() + test.size())
        * exemplars
        * train.shape().channels()
        * length
        * (length + 100);
  }

  /** Returns the part of the cost that training takes. */
  double trainingShare() {
    return 1 - test.size() / (TRAINING_WEIGHT * train.size() + test.size());
  }

  private static List<List<Integer>> rowsByClass(Dataset data) {
    List<List<Integer>> rows = new ArrayList<>();
    data.classes().forEach(label -> rows.add(new ArrayList<>()));
    for (int row = 0; row < data.size(); row++) {
      rows.get(data.classIndex(row)).add(row);
    }
    return rows;
  }
}
