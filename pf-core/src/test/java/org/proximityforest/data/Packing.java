package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes small binary inputs. */
final class Packing {
  private Packing() {}

  static byte[] zip(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static byte[] npy(String type, boolean fortranOrder, String shape, byte[] items) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, fortranOrder ? "True" : "False", shape);
    return Bytes.concat(
        ("\223NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1), items);
  }

  /** Returns an array of bytes that count up from 0. */
  static byte[] counting(boolean fortranOrder, String shape, int count) {
    return npy(
        "|u1", fortranOrder, shape, Bytes.toArray(IntStream.range(0, count).boxed().toList()));
  }

  /**
   * Returns a workbook whose second sheet, "data", has these rows, and whose first has the first
   * two.
   */
  static byte[] workbook(Object[]... rows) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      for (String name : List.of("start", "data")) {
        Worksheet sheet = workbook.newWorksheet(name);
        for (int r = 0; r < (name.equals("data") ? rows.length : 2); r++) {
          for (int c = 0; c < rows[r].length; c++) {
            if (rows[r][c] instanceof Number number) {
              sheet.value(r, c, number);
            } else if (rows[r][c] != null) {
              sheet.value(r, c, rows[r][c].toString());
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
