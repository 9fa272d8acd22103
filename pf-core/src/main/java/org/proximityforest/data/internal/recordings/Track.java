package org.proximityforest.data.internal.recordings;

import com.google.common.collect.Iterables;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.Source;

/** One sensor's whole record of one recording or series, held by column. */
final class Track {
  final RawSeries first;
  final DoubleArrayList times = new DoubleArrayList();
  final DoubleArrayList[] channels;

  // Each has an entry for every step.
  private final List<String> timeTexts = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<String> groups = new ArrayList<>();
  private final LongArrayList lines = new LongArrayList();
  private final BitSet afterBlank = new BitSet();

  Track(RawSeries first) {
    this.first = first;
    channels = new DoubleArrayList[first.channels.length];
    Arrays.setAll(channels, c -> new DoubleArrayList());
  }

  /** Adds a step, or a whole series. */
  void add(RawSeries piece, Source source) {
    double[][] values = piece.isStep ? piece.channels : piece.trim(piece.place(source));
    if (values.length != channels.length) {
      throw piece
          .place(source)
          .fault(
              piece.line,
              "the number of channels is "
                  + values.length
                  + " here, but "
                  + channels.length
                  + " above");
    }
    afterBlank.set(size(), piece.afterBlank);
    for (int t = 0; t < values[0].length; t++) {
      times.add(piece.times == null ? piece.time : piece.times[t]);
      timeTexts.add(piece.startTime);
      addShared(labels, piece.label);
      addShared(groups, piece.group);
      lines.add(piece.line);
    }
    for (int c = 0; c < values.length; c++) {
      channels[c].addElements(channels[c].size(), values[c]);
    }
  }

  private static void addShared(List<String> texts, String text) {
    String before = Iterables.getLast(texts, "");
    texts.add(text.equals(before) ? before : text);
  }

  int size() {
    return times.size();
  }

  boolean isTimed() {
    return times.doubleStream().noneMatch(Double::isNaN);
  }

  /** Returns its steps' positions in the order of their times. */
  int[] byTime() {
    int[] order = IntStream.range(0, size()).toArray();
    IntArrays.mergeSort(order, (a, b) -> Double.compare(times.getDouble(a), times.getDouble(b)));
    return order;
  }

  String label(int step) {
    return labels.get(step);
  }

  String group(int step) {
    return groups.get(step);
  }

  /** Returns one of its steps, with the values of all sensors. */
  RawSeries step(int step, double[][] values) {
    RawSeries one = new RawSeries(lines.getLong(step), values, label(step)).from(first);
    one.isStep = true;
    one.group = group(step);
    one.time = times.getDouble(step);
    one.startTime = timeTexts.get(step);
    one.afterBlank = afterBlank.get(step);
    return one;
  }
}
