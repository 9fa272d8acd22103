package org.proximityforest.data.internal.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.arrays.ArrayLabels;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.container.Zip;
import org.proximityforest.data.internal.numpy.NpyArray;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadSettings;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.SmallTable;
import org.proximityforest.data.internal.text.TextPlanner;
import org.proximityforest.data.internal.workbook.SheetPlanner;
import org.proximityforest.data.internal.workbook.Workbook;

/**
 * Reads a small table beside the data, such as one of labels or accuracies, from any format that
 * can hold one.
 */
public final class SideTables {
  private SideTables() {}

  /** Returns the source of such a table, to which no option but the encoding applies. */
  public static Planning sourceOf(
      Path file, @Nullable Charset encoding, @Nullable Consumer<String> notices) {
    ReadSettings plain = new ReadSettings();
    plain.encoding = encoding;
    plain.notices = notices;
    return new Planning(file.toString(), plain, /* forDataset= */ false, /* isStream= */ false);
  }

  public static List<Row> read(Path file, Planning source) throws IOException {
    try (Input input = Input.of(file, /* live= */ false, source)) {
      return withoutNotes(read(input, source), source);
    } catch (ZipException | EOFException e) {
      throw source.damagedGzip();
    }
  }

  private static List<Row> read(Input input, Planning source) throws IOException {
    if (input.folder().isPresent()) {
      throw source.fault("this is a folder; give a file with a table");
    }
    if (input.head().startsWith(NpyArray.SIGNATURE)) {
      return ArrayLabels.read(new NpyArray(input.bytes(), source::encoding, source), source)
          .stream()
          .map(text -> Row.of(0, List.of(text), source))
          .toList();
    }
    if (input.head().startsWith(Zip.SIGNATURE)) {
      try (Zip zip = new Zip(input, source::encoding, source)) {
        if (!Workbook.isWorkbook(zip)) {
          throw source.fault("this is a zip archive; give a file with a table");
        }
        return SmallTable.read(SheetPlanner.openOne(new Workbook(zip, source), source), source);
      }
    }
    ForeignFormats.refuse(input, source);
    return SmallTable.read(TextPlanner.open(input, source), source);
  }

  /**
   * Leaves out the columns that a header calls notes, if two others remain or one is called the
   * label.
   */
  private static List<Row> withoutNotes(List<Row> rows, Source source) {
    Row header = rows.isEmpty() ? null : rows.get(0);
    if (header == null || header.width() < 2) {
      return rows;
    }
    int[] kept =
        IntStream.range(0, header.width())
            .filter(column -> !ColumnNames.NOTES.includes(header.cell(column)))
            .toArray();
    if (kept.length == header.width()
        || (kept.length < 2
            && Arrays.stream(kept)
                .noneMatch(column -> ColumnNames.LABEL.includes(header.cell(column))))) {
      return rows;
    }

    return rows.stream()
        .map(row -> Row.of(row.line, Arrays.stream(kept).mapToObj(row::cell).toList(), source))
        .toList();
  }
}
