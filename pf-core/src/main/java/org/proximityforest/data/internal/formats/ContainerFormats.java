package org.proximityforest.data.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.ForwardingParser;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.container.ContainerParser;
import org.proximityforest.data.internal.container.Folder;
import org.proximityforest.data.internal.container.Zip;
import org.proximityforest.data.internal.numpy.NpzArrays;
import org.proximityforest.data.internal.table.DelimitedTable;
import org.proximityforest.data.internal.text.Decoding;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.workbook.Sheet;

/** Folders, and all that is a zip archive: a workbook, NumPy's arrays, or a folder of files. */
final class ContainerFormats implements Format {
  @Override
  public @Nullable SeriesParser open(Input input, Source source) throws IOException {
    Optional<Path> folder = input.folder();
    if (folder.isPresent()) {
      return new ContainerParser(
          new Folder(folder.get(), source), "folder", Formats::parser, source);
    }
    if (!input.head().startsWith(Zip.SIGNATURE)) {
      return null;
    }
    Zip zip = new Zip(input, source);
    try {
      return open(zip, source);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private static SeriesParser open(Zip zip, Source source) throws IOException {
    if (Sheet.isWorkbook(zip)) {
      return openWorkbook(zip, source);
    }
    // With labels by file, each array is a recording.
    if (NpzArrays.fill(zip)
        && (source.options.labelsFile() == null
            || source.options.part() != null
            || zip.paths().size() <= 2)) {
      return new NpzArrays(zip, source).open();
    }
    if (zip.paths().contains("mimetype") || zip.paths().contains("[Content_Types].xml")) {
      throw source.fault(
          "this is an office document, but not an Excel workbook; save it as .xlsx or CSV");
    }
    if (source.depth > 0) {
      throw source.fault("this is an archive inside a folder or another archive; unpack it");
    }
    return new ContainerParser(zip, "zip archive", Formats::parser, source);
  }

  private static SeriesParser openWorkbook(Zip zip, Source source) throws IOException {
    InputStream text = Sheet.open(zip, source);
    zip.close();
    Lines lines = new Lines(Decoding.open(Input.of(text, source), source), source);
    SeriesParser table = DelimitedTable.openSheet(lines, source);
    source.describe(
        "format",
        String.valueOf(source.description().get("format"))
            .replace("CSV", "Excel")
            .replace("UCR text", "Excel, wide"));
    return new ForwardingParser(table) {
      @Override
      public void close() throws IOException {
        text.close();
      }
    };
  }
}
