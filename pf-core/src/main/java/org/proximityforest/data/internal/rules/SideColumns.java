package org.proximityforest.data.internal.rules;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.function.Supplier;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.columns.ColumnProfile;
import org.proximityforest.data.internal.columns.Columns;
import org.proximityforest.data.internal.columns.Role;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.Source;

/** The rules for columns that stand beside the values in any layout. */
final class SideColumns {
  private SideColumns() {}

  /** Gives the ids and the group their columns, of which one may serve both. */
  static void assignIdsAndGroup(Columns columns, List<Integer> ids) {
    for (int group : columns.stated(Role.GROUP)) {
      columns.assign(Role.GROUP, group);
    }
    for (int id : ids) {
      columns.assign(Role.ID, id);
    }
  }

  /** Returns the label's column by an option, an earlier file, its name or its declared type. */
  static int knownLabel(Columns columns) {
    Planning planning = columns.planning;
    boolean unstated = columns.stated(Role.LABEL).isEmpty();
    int named = columns.find(Role.LABEL);
    if (!columns.table.declaresTypes() || !unstated) {
      return named;
    }
    if (named != NONE
        && !columns.table.declaresText(named)
        && planning.needsClasses()
        && !planning.hasTargets()) {
      throw planning.fault(
          "this is regression data, since "
              + columns.describe(named)
              + " is numeric; to predict its numbers pass `regression` or, if they name classes, choose it with `labelColumn`");
    }
    return named != NONE || planning.hasTargets() ? named : declaredLabel(columns);
  }

  private static int declaredLabel(Columns columns) {
    List<Integer> text = columns.holdingText();
    text.removeIf(
        column ->
            columns.table.declaresDates(column)
                || ColumnNames.identifiesRows(columns.name(column)));
    // Weka takes the last attribute for the class.
    if (text.size() == 1 || text.contains(columns.width() - 1)) {
      return text.get(text.size() - 1);
    }
    if (text.isEmpty() || !columns.planning.needsClasses()) {
      return NONE;
    }
    throw askAmong(columns, text);
  }

  /**
   * Returns the label's column where the values are settled, so that it can only be one of the
   * rest.
   */
  static int remainingLabel(Columns columns) {
    List<Integer> rest = columns.freeList();
    if (!columns.planning.needsClasses()
        || rest.isEmpty()
        || columns.followsEarlier()
        || columns.table.declaresTypes()
        || columns.table.isArray()) {
      return NONE;
    }
    if (rest.size() > 1) {
      throw askAmong(columns, rest);
    }
    columns.planning.describe(Source.GUESS, "it is the only column beside the values");
    return rest.get(0);
  }

  private static ReadFault askAmong(Columns columns, List<Integer> candidates) {
    return columns.planning.fault(
        columns.describe(candidates) + " could hold the labels; choose one with `labelColumn`");
  }

  /**
   * Sets aside the columns whose names say that they count or identify rows.
   *
   * @param mayName whether one of them may become the id, if there is none yet
   */
  static void setAsideIdentifiers(Columns columns, boolean labelKnown, boolean mayName) {
    if (!columns.hasHeader()) {
      return;
    }
    boolean leading = true;
    for (int column : columns.free()) {
      String name = columns.name(column);
      boolean unnamed = name.isEmpty() && leading;
      if (unnamed
          ? isIndexOrBlank(columns.profile(column), labelKnown)
          : ColumnNames.identifiesRows(name)) {
        setAside(columns, column, mayName && !unnamed && !ColumnNames.INDEX.includes(name));
      } else {
        leading = false;
      }
    }
  }

  private static boolean isIndexOrBlank(ColumnProfile profile, boolean labelKnown) {
    return profile.isBlank() || (!profile.hasFractions() && (labelKnown || profile.isUnique()));
  }

  static void setAside(Columns columns, int column, boolean namesSeries) {
    if (namesSeries && columns.of(Role.ID).isEmpty()) {
      columns.assign(Role.ID, column);
    } else {
      columns.ignore(column);
    }
  }

  /** Returns the columns that are reserved for values, or those that the rule finds if none are. */
  static int[] settleValues(Columns columns, Supplier<int[]> rule) {
    if (columns.reserved().isEmpty()) {
      return rule.get();
    }
    leaveOutRest(columns);
    return Ints.toArray(columns.reserved());
  }

  /** Leaves out what is still free once the values are settled. */
  static void leaveOutRest(Columns columns) {
    List<Integer> rest = columns.freeList();
    if (columns.followsEarlier() && !rest.isEmpty()) {
      columns.planning.notice(
          "left out, as the training data had no such column: " + columns.describe(rest));
    } else {
      columns.leaveOut(rest, ", as not part of the series");
    }
  }
}
