package org.proximityforest.data.internal.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * The role of each column of a table, or of each array of a file. One that has no role is left out.
 *
 * @param names one for each column, or none without a header
 * @param values in the order in which they are read. In a wide table that is channel after channel
 * @param channelsInRow how many channels the values of a wide table make
 * @param channelNames none if the channels go by position
 * @param ids those that together tell the series apart
 * @param channel the column that names the channel of each row's values
 */
public record ColumnPlan(
    TableLayout layout,
    int width,
    List<String> names,
    List<Integer> values,
    int channelsInRow,
    List<String> channelNames,
    int label,
    List<Integer> ids,
    int group,
    int time,
    int channel) {
  public static final int NONE = -1;

  /** Stands for each row's last cell, in a table whose rows differ in length. */
  public static final int ROW_END = -2;

  /** Stands for the header, where the names of columns hold their labels. */
  public static final int NAMES = -3;

  /** Checks that no column has two roles, unless it is an id and the group. */
  public ColumnPlan {
    BitSet taken = new BitSet();
    List<Integer> others = new ArrayList<>(ids);
    for (int column : new int[] {label, time, channel, ids.contains(group) ? NONE : group}) {
      if (column >= 0) {
        others.add(column);
      }
    }
    for (List<Integer> columns : List.of(values, others)) {
      for (int column : columns) {
        if (column < 0 || column >= width || taken.get(column)) {
          throw new IllegalArgumentException("column " + column + " is out of place");
        }
        taken.set(column);
      }
    }
    if (values.isEmpty()
        || channelsInRow < 1
        || values.size() % channelsInRow != 0
        || (!names.isEmpty() && names.size() != width)
        || Math.min(group, Math.min(time, channel)) < NONE
        || label < NAMES
        || (!ids.isEmpty() && Collections.min(ids) < 0)) {
      throw new IllegalArgumentException("the columns do not fit together");
    }
  }

  public String name(int column) {
    return names.isEmpty() ? "" : names.get(column);
  }

  /** Returns the columns that have no role. */
  public List<Integer> leftOut() {
    BitSet used = new BitSet();
    for (List<Integer> columns : List.of(values, ids, List.of(label, group, time, channel))) {
      for (int column : columns) {
        if (column >= 0) {
          used.set(column);
        }
      }
    }
    List<Integer> leftOut = new ArrayList<>();
    for (int column = used.nextClearBit(0);
        column < width;
        column = used.nextClearBit(column + 1)) {
      leftOut.add(column);
    }
    return leftOut;
  }

  /** Returns whether it is laid out as the UCR archive's files are. */
  public boolean isUcr() {
    return layout == TableLayout.WIDE
        && names.isEmpty()
        && label == 0
        && channelsInRow == 1
        && values.size() == width - 1
        && valuesKeepOrder();
  }

  public boolean valuesKeepOrder() {
    for (int i = 1; i < values.size(); i++) {
      if (values.get(i) < values.get(i - 1)) {
        return false;
      }
    }
    return true;
  }
}
