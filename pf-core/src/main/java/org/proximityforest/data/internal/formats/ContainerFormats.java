package org.proximityforest.data.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.ForwardingParser;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.arrays.ArrayFiles;
import org.proximityforest.data.internal.container.ContainerParser;
import org.proximityforest.data.internal.container.Folder;
import org.proximityforest.data.internal.container.Zip;
import org.proximityforest.data.internal.delimited.DelimitedTable;
import org.proximityforest.data.internal.numpy.NpzArrays;
import org.proximityforest.data.internal.table.Tables;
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
        && (source.options.files == null || source.depth > 0)
        && (source.options.labelsFile == null
            || source.options.part != null
            || !source.options.valueColumns.isEmpty()
            || zip.paths().size() <= 2)) {
      return closing(ArrayFiles.open(new NpzArrays(zip, source), source), zip);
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
    Lines lines = new Lines(Decoding.openUtf8(Sheet.open(zip, source), source), source);
    return closing(Tables.open(new DelimitedTable(lines, true, source), source), zip);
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
