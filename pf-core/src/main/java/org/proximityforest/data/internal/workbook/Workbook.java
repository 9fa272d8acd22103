package org.proximityforest.data.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proximityforest.data.internal.container.Container;
import org.proximityforest.data.internal.container.Zip;
import org.proximityforest.data.internal.reading.Source;

/** The sheets of an Excel workbook, each as text with tabs, which is then read as any table is. */
public final class Workbook implements Container {
  private static final String WORKBOOK = "xl/workbook.xml";

  private final Zip zip;
  private final Source source;
  private final Map<String, String> relationByName = new LinkedHashMap<>();
  private final List<String> visible = new ArrayList<>();

  /** The paths of the other parts, both by the id of their relation and by its type. */
  private final Map<String, String> paths = new HashMap<>();

  private boolean from1904;
  private boolean recalculates;

  public Workbook(Zip zip, Source source) throws IOException {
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

  /** Returns the names of the sheets, in order. */
  Set<String> sheets() {
    return relationByName.keySet();
  }

  /** Returns those that are not hidden. */
  @Override
  public List<String> paths() {
    return List.copyOf(visible);
  }

  @Override
  public boolean holdsOnlyData() {
    return true;
  }

  /** Returns 0 for a sheet without cells, and otherwise 1. */
  @Override
  public long size(String name) throws IOException {
    try (Xml sheet = new Xml(zip, paths.getOrDefault(relationByName.get(name), ""), source)) {
      return sheet.find("c", "") ? 1 : 0;
    }
  }

  @Override
  public boolean isFile(String path, Path file) {
    return false;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  @Override
  public InputStream open(String name) throws IOException {
    return open(name, source.part(name));
  }

  /** Returns UTF-8 text, which can be read until the archive is closed. */
  InputStream open(String name, Source source) throws IOException {
    String path = paths.getOrDefault(relationByName.get(name), "");
    SheetScan survey = new SheetScan(zip, path, source);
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
