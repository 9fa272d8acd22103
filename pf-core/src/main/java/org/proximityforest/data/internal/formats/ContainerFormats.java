package org.proximityforest.data.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.arrays.ArrayPlanner;
import org.proximityforest.data.internal.container.Folder;
import org.proximityforest.data.internal.container.MemberPlanner;
import org.proximityforest.data.internal.container.Zip;
import org.proximityforest.data.internal.delimited.DelimitedPlanner;
import org.proximityforest.data.internal.numpy.NpzArrays;
import org.proximityforest.data.internal.reading.Format;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.table.TablePlanner;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.TextPlanner;
import org.proximityforest.data.internal.workbook.SheetPlanner;
import org.proximityforest.data.internal.workbook.Workbook;

/** Folders, and all that is a zip archive: a workbook, NumPy's arrays, or a folder of files. */
final class ContainerFormats implements Format {
  @Override
  public @Nullable SeriesParser open(Input input, Planning planning) throws IOException {
    Optional<Path> folder = input.folder();
    if (folder.isPresent()) {
      return MemberPlanner.open(
          new Folder(folder.get(), planning), "folder", InputFormats::parser, planning);
    }
    if (!input.head().startsWith(Zip.SIGNATURE)) {
      return null;
    }
    Zip zip = new Zip(input, planning::encoding, planning);
    try {
      return open(zip, planning);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private static SeriesParser open(Zip zip, Planning planning) throws IOException {
    if (Workbook.isWorkbook(zip)) {
      return openWorkbook(zip, planning);
    }
    // With labels by file, each array is a recording.
    if (NpzArrays.fill(zip)
        && (planning.options.files == null || planning.depth > 0)
        && (planning.options.labelsFile == null
            || planning.options.part != null
            || !planning.options.valueColumns.isEmpty()
            || zip.paths().size() <= 2)) {
      return closing(
          ArrayPlanner.open(new NpzArrays(zip, planning::encoding, planning), planning), zip);
    }
    if (zip.paths().contains("mimetype") || zip.paths().contains("[Content_Types].xml")) {
      throw planning.fault(
          "this is an office document, but not an Excel workbook; save it as .xlsx or CSV");
    }
    if (planning.depth > 0) {
      throw planning.fault("this is an archive inside a folder or another archive; unpack it");
    }
    return MemberPlanner.open(zip, "zip archive", InputFormats::parser, planning);
  }

  private static SeriesParser openWorkbook(Zip zip, Planning planning) throws IOException {
    Workbook workbook = new Workbook(zip, planning);
    if (!SheetPlanner.takesSheetsAsFiles(planning)) {
      return closing(openSheet(SheetPlanner.openOne(workbook, planning), planning), zip);
    }
    planning.draft.settleSheetsAsFiles();
    return MemberPlanner.open(
        workbook,
        "workbook",
        (sheet, inside) -> openSheet(TextPlanner.openUtf8(sheet.bytes(), inside), inside),
        planning);
  }

  private static SeriesParser openSheet(Lines lines, Planning planning) throws IOException {
    return TablePlanner.open(DelimitedPlanner.open(lines, /* isSheet= */ true, planning), planning);
  }

  private static SeriesParser closing(SeriesParser parser, Zip zip) {
    return new ForwardingParser(parser) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }
}
