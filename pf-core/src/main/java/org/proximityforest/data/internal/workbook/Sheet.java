package org.proximityforest.data.internal.workbook;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.proximityforest.data.internal.ReadOption;
import org.proximityforest.data.internal.Remark;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.container.Zip;

/** Opens one sheet of an Excel workbook as text with tabs, which is then read as any table is. */
public final class Sheet {
  private static final String WORKBOOK = "xl/workbook.xml";

  private final Zip zip;
  private final Source source;
  private final Map<String, String> relationByName = new LinkedHashMap<>();
  private final List<String> visible = new ArrayList<>();

  /** The paths of the other parts, both by the id of their relation and by its type. */
  private final Map<String, String> paths = new HashMap<>();

  private boolean from1904;
  private boolean recalculates;

  private Sheet(Zip zip, Source source) throws IOException {
    this.zip = zip;
    this.source = source;
    try (Xml book = new Xml(zip, WORKBOOK, source)) {
      for (String name = book.nextWithin(""); name != null; name = book.nextWithin("")) {
        from1904 |= name.equals("workbookPr") && book.attribute("date1904").matches("1|true");
        recalculates |= name.equals("calcPr") && book.attribute("fullCalcOnLoad").matches("1|true");
        if (name.equals("sheet")) {
          addSheet(book);
        }
      }
    }
    try (Xml relations = new Xml(zip, "xl/_rels/workbook.xml.rels", source)) {
      while (relations.find("Relationship", "")) {
        String target = relations.attribute("Target");
        String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        String type = relations.attribute("Type");
        paths.put(relations.attribute("Id"), path);
        paths.put(type.substring(type.lastIndexOf('/') + 1), path);
      }
    }
  }

  private void addSheet(Xml book) {
    relationByName.put(book.attribute("name"), book.attribute("id"));
    if (book.attribute("state").matches("|visible")) {
      visible.add(book.attribute("name"));
    }
  }

  public static boolean isWorkbook(Zip zip) {
    return zip.has(WORKBOOK);
  }

  /** Returns UTF-8 text, which can be read until the archive is closed. */
  public static InputStream open(Zip zip, Source source) throws IOException {
    return new Sheet(zip, source).open();
  }

  private InputStream open() throws IOException {
    String name = choose();
    source.describe("sheet", name);
    String path = paths.getOrDefault(relationByName.get(name), "");
    Survey survey = new Survey(zip, path, source);
    if (recalculates && survey.hasOnlyZeroResults()) {
      throw SheetText.uncalculated(0, source);
    }
    return new SheetText(
        new Xml(zip, path, source),
        strings(),
        new Dates(zip, paths.getOrDefault("styles", ""), from1904, source),
        survey,
        source);
  }

  private String choose() {
    Set<String> names = relationByName.keySet();
    String given = source.options.part;
    source.draft.honour(ReadOption.PART);
    if (given != null && !names.contains(given)) {
      throw source.fault(
          "there is no sheet "
              + Source.quote(given)
              + " for `part`, only '"
              + String.join("', '", names)
              + "'");
    }
    String stated = given != null ? given : source.options.remembered.part();
    String name =
        names.contains(stated)
            ? stated
            : Stream.concat(visible.stream(), names.stream()).findFirst().orElse("");
    if (names.size() > 1) {
      source.leaveOut(
          (names.size() > 2 ? "the sheets " : "the sheet ")
              + Source.quote(Sets.difference(names, Set.of(name))));
      if (!name.equals(stated)) {
        source.routine(
            Remark.SHEET,
            0,
            "of its "
                + names.size()
                + " sheets, "
                + Source.quote(name)
                + " is read; `part` names another");
      }
    }
    return name;
  }

  private List<String> strings() throws IOException {
    List<String> strings = new ArrayList<>();
    String path = paths.getOrDefault("sharedStrings", "");
    if (zip.has(path)) {
      try (Xml shared = new Xml(zip, path, source)) {
        while (shared.find("si", "")) {
          strings.add(shared.richText("si"));
        }
      }
    }
    return strings;
  }
}
