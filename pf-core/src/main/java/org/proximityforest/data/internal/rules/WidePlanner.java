package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.columns.ChannelsInRow;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.NumberedColumns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.plan.TableLayout;
import org.proximityforest.data.internal.reading.ExpectedShape;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.ReadSettings;
import org.proximityforest.data.internal.reading.Remark;

/** Plans a table with one series in each row. */
final class WidePlanner {
  private final Columns columns;
  private final Planning planning;

  WidePlanner(Columns columns) {
    this.columns = columns;
    planning = columns.planning;
  }

  /** Takes the plan of an earlier file with the same values, if there is one. */
  ColumnPlan plan(@Nullable ColumnPlan earlier) {
    SideColumns.assignIdsAndGroup(columns, columns.stated(Role.ID));
    for (int channel : columns.stated(Role.CHANNEL)) {
      columns.assign(Role.CHANNEL, channel);
    }
    columns.assign(Role.LABEL, findLabel());
    if (planning.hasTargets()) {
      TargetRules.checkRemembered(columns);
    }
    checkIds();
    int[] values = SideColumns.settleValues(columns, this::findValues);
    if (earlier != null) {
      return columns.plan(
          TableLayout.WIDE, values, earlier.channelsInRow(), earlier.channelNames());
    }
    ChannelsInRow channels = columns.one(Role.CHANNEL) == NONE ? findChannels(values) : null;
    if (channels == null) {
      return columns.plan(TableLayout.WIDE, values, 1, List.of());
    }
    Limits.checkSeries(planning, 0, channels.columns().length, channels.columns()[0].length);
    return columns.plan(
        TableLayout.WIDE,
        Ints.concat(channels.columns()),
        channels.columns().length,
        ChannelNames.ifDistinct(channels.names()));
  }

  /**
   * Rows that share an id are the channels of one series, or else relatives that folds must not
   * part.
   */
  private void checkIds() {
    List<Integer> ids = columns.of(Role.ID);
    if (columns.one(Role.CHANNEL) != NONE) {
      if (ids.isEmpty()) {
        throw planning.fault(
            "if each row is a channel, say with `idColumn` which rows make up a series");
      }
      return;
    }
    if (ids.isEmpty()
        || columns.followsEarlier()
        || columns.distinct(ids) == columns.sample.size()) {
      return;
    }
    for (int column : columns.freeList()) {
      String name = columns.name(column);
      if ((ColumnNames.CHANNEL.includes(name) || name.matches("(?i)axis|sensor|band|lead"))
          && planning.options.layout == null
          && columns.profile(column).distinct() > 1
          && columns.distinct(ImmutableList.<Integer>builder().addAll(ids).add(column).build())
              == columns.sample.size()) {
        throw planning.fault(
            "the ids repeat. If each row is one channel of a series, pass "
                + ReadOption.CHANNEL_COLUMN.with(name)
                + "; if it is a series of its own, "
                + ReadOption.IGNORE_COLUMNS.with(name));
      }
    }
    ReadSettings options = planning.options;
    if (planning.forDataset
        && planning.depth == 0
        && options.expectedShape == null
        && options.groupColumn == null
        && options.groupsFile == null) {
      planning.notice(
          "the ids in "
              + columns.describe(ids)
              + " repeat, but each row is read as a series of its own; `groupColumn` would keep those of one id in one fold");
    }
  }

  private int findLabel() {
    String given = planning.options.labelColumn;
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
        && planning.needsClasses()
        && !planning.hasTargets()
        && !columns.table.declaresTypes()
        && columns.profile(known).measures()) {
      throw planning.fault(
          "this looks like regression data, since "
              + columns.describe(known)
              + " holds measurements; to predict them pass `regression` or, if they name classes, choose it with `labelColumn`");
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
        planning.seeksLabels()
            && planning.depth == 0
            && !columns.table.declaresTypes()
            && !columns.table.isArray()
            && !columns.followsEarlier();
    return !open
        ? NONE
        : planning.hasTargets() ? TargetRules.find(columns) : LabelRule.find(columns);
  }

  private int[] findValues() {
    if (columns.hasHeader()) {
      leaveOutTextBesideValues();
    } else if (planning.options.labelsFile != null
        && columns.one(Role.LABEL) == NONE
        && columns.free().length > 1
        && columns.profile(columns.free()[0]).isText()) {
      // Where the labels are in a file of their own, the rows are likely to start with their ids.
      SideColumns.setAside(columns, columns.free()[0], true);
    }
    if (planning.options.layout == null && !columns.table.isArray()) {
      refuseAsValues(NumberedColumns.oddOnesOut(columns));
      refuseAsValues(
          !columns.table.declaresTypes() && startsWithIndex()
              ? List.of(columns.free()[0])
              : List.of());
    }
    int[] values = NumberedColumns.inOrder(columns, planning);
    if (values.length == 0) {
      throw planning.fault(
          "no column is left for the values, each of which needs a cell of its own");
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
      throw planning.fault(
          columns.describe(suspects)
              + " may be a label, a row index or another fact, not part of the series; say so with `labelColumn` or `ignoreColumns`, or read it as a value with `layout=wide`");
    }
  }

  private boolean startsWithIndex() {
    int[] free = columns.free();
    int label = columns.one(Role.LABEL);
    ExpectedShape shape = planning.options.expectedShape;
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
    if (free[0] == 0 && label == 1 && planning.options.labelColumn == null) {
      return true;
    }
    boolean counts = first.isCounter() && !second.isCounter();
    return free[0] == 0
        ? (counts && rows > 2) || (second.hasFractions() && rows >= ColumnProfile.TELLING_ROWS)
        : counts && rows >= ColumnProfile.TELLING_ROWS;
  }

  private @Nullable ChannelsInRow findChannels(int[] values) {
    int dealt = planning.options.interleavedChannels + planning.options.channelBlocks;
    if (dealt > 0) {
      return deal(values, dealt, planning.options.interleavedChannels > 0);
    }
    ChannelsInRow found =
        columns.hasHeader() ? ChannelsInRow.find(columns, values).orElse(null) : null;
    ExpectedShape shape = planning.options.expectedShape;
    // A model that was trained on the whole row as one channel still gets it so.
    if (found == null
        || found.cells() != values.length
        || (shape != null && shape.channels() == 1)) {
      return null;
    }
    planning.noticeIfNew(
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
      throw planning.fault(
          "a row has "
              + values.length
              + " values, which "
              + option
              + " cannot share among "
              + channels
              + " channels; name the values with `valueColumns`, or leave others out with `ignoreColumns`");
    }
    planning.draft.honour(option);
    return ChannelsInRow.dealt(values, channels, inTurn);
  }
}
