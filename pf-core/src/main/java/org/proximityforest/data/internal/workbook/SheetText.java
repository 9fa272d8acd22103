package org.proximityforest.data.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.proximityforest.data.internal.Limits;
import org.proximityforest.data.internal.ReadFault;
import org.proximityforest.data.internal.Source;

/** A sheet's rows as UTF-8 lines. Only this class needs the optional library. */
final class SheetText extends InputStream {
  /** The most rows that Excel allows. */
  private static final int LAST_ROW = 1 << 20;

  private static final int LAST_COLUMN = 1 << 14;

  private final ReadableWorkbook workbook;
  private final Iterator<Row> rows;
  private final Source source;

  /** Starts with a byte-order mark, which settles the encoding whatever the options say. */
  private ByteBuffer pending = ByteBuffer.wrap("\ufeff".getBytes(StandardCharsets.UTF_8));

  private int written;

  private SheetText(ReadableWorkbook workbook, Source source) throws IOException {
    this.workbook = workbook;
    this.source = source;
    List<String> names = workbook.getSheets().map(sheet -> sheet.getName()).toList();
    String part = source.options.part();
    int index =
        part == null
            ? Math.max(
                0,
                workbook
                    .getSheets()
                    .map(sheet -> sheet.getVisibility())
                    .toList()
                    .indexOf(SheetVisibility.VISIBLE))
            : names.indexOf(part);
    if (index < 0) {
      throw source.fault(
          "there is no sheet "
              + Source.quote(String.valueOf(part))
              + " for `part`, only '"
              + String.join("', '", names)
              + "'");
    }
    if (part == null && names.size() > 1) {
      source.notice(
          "of its "
              + names.size()
              + " sheets, "
              + Source.quote(names.get(index))
              + " is read; `part` names another");
    }
    source.describe("sheet", names.get(index));
    rows = workbook.getSheet(index).orElseThrow().openStream().iterator();
  }

  static InputStream open(InputStream packed, Source source) {
    try {
      return new SheetText(new ReadableWorkbook(packed), source);
    } catch (IOException | RuntimeException e) {
      throw fault(e, source);
    }
  }

  /** The library tells of a damaged workbook by exceptions of many kinds. */
  private static ReadFault fault(Exception cause, Source source) {
    return cause instanceof ReadFault own
        ? own
        : source.fault(
            "the workbook is damaged, or of an unusual kind; save it again, or save the sheet as CSV");
  }

  @Override
  public int read() {
    return fill() ? Byte.toUnsignedInt(pending.get()) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(bytes, offset, count);
    return count;
  }

  private boolean fill() {
    try {
      if (!pending.hasRemaining() && rows.hasNext()) {
        pending = ByteBuffer.wrap(line(rows.next()).getBytes(StandardCharsets.UTF_8));
      }
    } catch (RuntimeException e) {
      throw fault(e, source);
    }
    return pending.hasRemaining();
  }

  /** Empty rows become blank lines, so that a message's line is the row that Excel shows. */
  private String line(Row row) {
    if (row.getRowNum() <= written
        || row.getRowNum() > LAST_ROW
        || row.getCellCount() > LAST_COLUMN) {
      throw new IllegalArgumentException("a row is out of place");
    }
    StringBuilder line = new StringBuilder("\n".repeat(row.getRowNum() - written - 1));
    written = row.getRowNum();
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (cell != null
          && cell.getFormula() != null
          && (cell.getRawValue() == null
              || (cell.getRawValue().isEmpty() && cell.getValue() == null))) {
        throw source.fault(
            written, "a formula has no stored result; open the workbook in Excel and save it");
      }
      String text =
          cell == null
              ? ""
              : cell.getType() == CellType.ERROR
                  ? String.valueOf(cell.getRawValue())
                  : cell.getText();
      text = text.replaceAll("[\t\r\n]", " ");
      line.append(text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text).append('\t');
      if (line.length() > Limits.LINE_CHARACTERS) {
        throw source.fault(
            written, "a line can have at most " + Limits.LINE_CHARACTERS + " characters");
      }
    }
    return line.append('\n').toString();
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
