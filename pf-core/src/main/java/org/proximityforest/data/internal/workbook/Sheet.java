package org.proximityforest.data.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.container.Zip;

/** Opens one sheet of an Excel workbook as text with tabs, which is then read as any table is. */
public final class Sheet {
  private Sheet() {}

  public static boolean isWorkbook(Zip zip) {
    return zip.paths().contains("xl/workbook.xml");
  }

  /** The caller closes the stream. */
  public static InputStream open(Zip zip, Source source) throws IOException {
    // The library has no limit of its own on what an archive expands to.
    for (String path : zip.paths()) {
      try (InputStream in = zip.open(path)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
    try (InputStream packed = zip.packed()) {
      return SheetText.open(packed, source);
    } catch (NoClassDefFoundError absent) {
      throw source.fault(
          "this is an Excel workbook; put org.dhatim:fastexcel-reader on the class path, or save the sheet as CSV");
    }
  }
}
