package org.proximityforest.data.internal.workbook;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.proximityforest.data.internal.plan.ReadPlan;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.ReadSettings;
import org.proximityforest.data.internal.reading.Remark;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.TextPlanner;

/** Settles which sheets of a workbook are read: one, or all as the files of a folder are. */
public final class SheetPlanner {
  private SheetPlanner() {}

  /** Returns whether a pattern, given or remembered, names the sheets. */
  public static boolean takesSheetsAsFiles(Planning planning) {
    ReadSettings options = planning.options;
    return planning.depth == 0
        && options.part == null
        && (options.files != null || options.remembered.part().equals(ReadPlan.EVERY_SHEET));
  }

  public static Lines openOne(Workbook workbook, Planning planning) throws IOException {
    String name = choose(workbook, planning);
    planning.describe("sheet", name);
    return TextPlanner.openUtf8(workbook.open(name, planning), planning);
  }

  private static String choose(Workbook workbook, Planning planning) {
    Set<String> names = workbook.sheets();
    String given = planning.options.part;
    planning.draft.honour(ReadOption.PART);
    if (given != null && !names.contains(given)) {
      throw planning.fault(
          "there is no sheet "
              + quote(given)
              + " for `part`, only '"
              + String.join("', '", names)
              + "'");
    }
    String stated = given != null ? given : planning.options.remembered.part();
    String name =
        names.contains(stated)
            ? stated
            : Stream.concat(workbook.paths().stream(), names.stream()).findFirst().orElse("");
    if (names.size() > 1) {
      planning.leaveOut(
          (names.size() > 2 ? "the sheets " : "the sheet ")
              + quote(Sets.difference(names, Set.of(name))));
      if (!name.equals(stated)) {
        planning.noticeIfNew(
            Remark.SHEET,
            0,
            "of its "
                + names.size()
                + " sheets, "
                + quote(name)
                + " is read; `part` names another"
                + (planning.depth == 0 && planning.needsClasses()
                    ? ". If each is a class, pass `files={label}`"
                    : ""));
      }
    }
    return name;
  }
}
