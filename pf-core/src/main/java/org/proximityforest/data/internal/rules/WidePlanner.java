package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.ExpectedShape;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.ReadOption;
import org.proximityforest.data.internal.Remark;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.ChannelsInRow;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;

/** Plans a table with one series in each row. */
final class WidePlanner {
  private final Columns columns;
  private final Source source;

  WidePlanner(Columns columns) {
    this.columns = columns;
    source = columns.source;
  }

  /** Takes the plan of an earlier file with the same values, if there is one. */
  ColumnPlan plan(@Nullable ColumnPlan earlier) {
    SideColumns.assignIdsAndGroup(columns, columns.stated(Role.ID));
    columns.assign(Role.LABEL, findLabel());
    int[] values = SideColumns.settleValues(columns, this::findValues);
    if (earlier != null) {
      return columns.plan(
          TableLayout.WIDE, values, earlier.channelsInRow(), earlier.channelNames());
    }
    ChannelsInRow channels = findChannels(values);
    if (channels == null) {
      return columns.plan(TableLayout.WIDE, values, 1, List.of());
    }
    Limits.checkSeries(source, 0, channels.columns().length, channels.columns()[0].length);
    return columns.plan(
        TableLayout.WIDE,
        Ints.concat(channels.columns()),
        channels.columns().length,
        ChannelNames.ifDistinct(channels.names()));
  }

  private int findLabel() {
    String given = source.options.labelColumn;
    if ("first".equalsIgnoreCase(given) && columns.hasHeader() && columns.name(0).isEmpty()) {
      SideColumns.setAsideIdentifiers(columns, false, true);
    }
    boolean stated = !columns.stated(Role.LABEL).isEmpty();
    int known = SideColumns.knownLabel(columns);
    if (known == NONE) {
      SideColumns.setAsideIdentifiers(columns, false, true);
      return guessLabel();
    }
    if (!stated
        && source.needsClasses()
        && !columns.table.declaresTypes()
        && columns.profile(known).measures()) {
      throw source.fault(
          "this looks like regression data, since "
              + columns.describe(known)
              + " holds measurements; if they name classes, choose it with `labelColumn`");
    }
    int label =
        columns.assign(
            Role.LABEL,
            "last".equalsIgnoreCase(given) ? LabelCandidate.rowEnd(columns, known) : known);
    SideColumns.setAsideIdentifiers(columns, true, true);
    return label;
  }

  private int guessLabel() {
    if (!columns.reserved().isEmpty()) {
      return SideColumns.remainingLabel(columns);
    }
    boolean open =
        source.seeksLabels()
            && source.depth == 0
            && !columns.table.declaresTypes()
            && !columns.table.isArray()
            && !columns.followsEarlier();
    return open ? LabelRule.find(columns) : NONE;
  }

  private int[] findValues() {
    if (columns.hasHeader()) {
      leaveOutTextBesideValues();
    } else if (source.options.labelsFile != null
        && columns.one(Role.LABEL) == NONE
        && columns.free().length > 1
        && columns.profile(columns.free()[0]).isText()) {
      // Where the labels are in a file of their own, the rows are likely to start with their ids.
      SideColumns.setAside(columns, columns.free()[0], true);
    }
    if (source.options.layout == null && !columns.table.isArray()) {
      refuseAsValues(NumberedColumns.oddOnesOut(columns));
      refuseAsValues(
          !columns.table.declaresTypes() && startsWithIndex()
              ? List.of(columns.free()[0])
              : List.of());
    }
    int[] values = NumberedColumns.inOrder(columns, source);
    if (values.length == 0) {
      throw source.fault("no column is left for the values, each of which needs a cell of its own");
    }
    return values;
  }

  /** Text among the values is a faulty value, which reading will name. */
  private void leaveOutTextBesideValues() {
    List<Integer> text = columns.holdingText();
    BitSet values = new BitSet();
    for (int column : columns.free()) {
      values.set(column);
    }
    for (int column : text) {
      values.clear(column);
    }
    List<Integer> beside = new ArrayList<>();
    for (int column : text) {
      if (!values.isEmpty()
          && (column < values.nextSetBit(0)
              || column >= values.length()
              || columns.table.declaresTypes())) {
        SideColumns.setAside(columns, column, ColumnNames.FILE.includes(columns.name(column)));
        beside.add(column);
      }
    }
    columns.leaveOut(beside, " for holding text");
  }

  private void refuseAsValues(List<Integer> suspects) {
    if (!suspects.isEmpty()) {
      throw source.fault(
          columns.describe(suspects)
              + " may be a label, a row index or another fact, not part of the series; say so with `labelColumn` or `ignoreColumns`, or read it as a value with `layout=wide`");
    }
  }

  private boolean startsWithIndex() {
    int[] free = columns.free();
    int label = columns.one(Role.LABEL);
    ExpectedShape shape = source.options.expectedShape;
    if (free.length < 2
        || NumberedColumns.hasDigit(columns.name(free[0]))
        || (shape != null && label != ColumnPlan.ROW_END && free.length <= shape.minLength())) {
      return false;
    }
    ColumnProfile first = columns.profile(free[0]);
    if (!first.isUnique() || !first.isDiscrete() || first.hasText()) {
      return false;
    }
    ColumnProfile second = columns.profile(free[1]);
    int rows = columns.sample.size();
    if (free[0] == 0 && label == 1 && source.options.labelColumn == null) {
      return true;
    }
    boolean counts = first.isCounter() && !second.isCounter();
    return free[0] == 0
        ? (counts && rows > 2) || (second.hasFractions() && rows >= ColumnProfile.TELLING_ROWS)
        : counts && rows >= ColumnProfile.TELLING_ROWS;
  }

  private @Nullable ChannelsInRow findChannels(int[] values) {
    int dealt = source.options.interleavedChannels + source.options.channelBlocks;
    if (dealt > 0) {
      return deal(values, dealt, source.options.interleavedChannels > 0);
    }
    ChannelsInRow found =
        columns.hasHeader() ? ChannelsInRow.find(columns, values).orElse(null) : null;
    ExpectedShape shape = source.options.expectedShape;
    // A model that was trained on the whole row as one channel still gets it so.
    if (found == null
        || found.cells() != values.length
        || (shape != null && shape.channels() == 1)) {
      return null;
    }
    source.routine(
        Remark.COLUMNS,
        0,
        "by the columns' names, each row holds "
            + found.names().size()
            + " channels of "
            + found.columns()[0].length
            + " steps");
    return found;
  }

  private ChannelsInRow deal(int[] values, int channels, boolean inTurn) {
    ReadOption option = inTurn ? ReadOption.INTERLEAVED : ReadOption.BLOCKS;
    if (values.length % channels != 0) {
      throw source.fault(
          "a row has "
              + values.length
              + " values, which "
              + option
              + " cannot share among "
              + channels
              + " channels; name the values with `valueColumns`, or leave others out with `ignoreColumns`");
    }
    source.draft.honour(option);
    return ChannelsInRow.dealt(values, channels, inTurn);
  }
}
