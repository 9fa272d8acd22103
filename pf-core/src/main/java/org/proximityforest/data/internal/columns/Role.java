package org.proximityforest.data.internal.columns;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.ReadSettings;

/** What a single column can be, beside a value or left out. */
public enum Role {
  LABEL(ReadOption.LABEL_COLUMN, ColumnNames.LABEL),
  ID(ReadOption.ID_COLUMN, ColumnNames.ID),
  GROUP(ReadOption.GROUP_COLUMN, ColumnNames.GROUP),
  TIME(ReadOption.TIME_COLUMN, ColumnNames.TIME),
  CHANNEL(ReadOption.CHANNEL_COLUMN, ColumnNames.CHANNEL);

  public final ReadOption option;
  public final ColumnNames usualNames;

  Role(ReadOption option, ColumnNames usualNames) {
    this.option = option;
    this.usualNames = usualNames;
  }

  /** Returns what its option says, if it is given. */
  public @Nullable String given(ReadSettings options) {
    return switch (this) {
      case LABEL -> options.labelColumn;
      case ID -> options.idColumn;
      case GROUP -> options.groupColumn;
      case TIME -> options.timeColumn;
      case CHANNEL -> options.channelColumn;
    };
  }

  /** Returns its columns in a plan. */
  public List<Integer> in(ColumnPlan plan) {
    int column =
        switch (this) {
          case LABEL -> plan.label();
          case ID -> ColumnPlan.NONE;
          case GROUP -> plan.group();
          case TIME -> plan.time();
          case CHANNEL -> plan.channel();
        };
    return this == ID ? plan.ids() : column < 0 ? List.of() : List.of(column);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
