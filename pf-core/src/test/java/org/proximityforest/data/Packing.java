package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Maps;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

/** Writes small binary inputs. */
final class Packing {
  private Packing() {}

  /** Returns a variable of a MAT file of version 4, of 16-bit numbers that go down the columns. */
  static byte[] mat4(String name, ByteOrder order, int rows, int... items) {
    ByteBuffer file = ByteBuffer.allocate(21 + name.length() + 2 * items.length).order(order);
    file.putInt(order == ByteOrder.BIG_ENDIAN ? 1030 : 30)
        .putInt(rows)
        .putInt(items.length / rows)
        .putInt(0);
    file.putInt(name.length() + 1).put((name + "\0").getBytes(ISO_8859_1));
    IntStream.of(items).forEach(item -> file.putShort((short) item));
    return file.array();
  }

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

  /** Returns a WAV file with a chunk of another kind before the samples. */
  static byte[] wav(int tag, int channels, int rate, int bits, byte[] samples) {
    ByteBuffer file = ByteBuffer.allocate(54 + samples.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put("RIFF".getBytes(ISO_8859_1))
        .putInt(46 + samples.length)
        .put("WAVEfmt ".getBytes(ISO_8859_1))
        .putInt(16);
    file.putShort((short) tag)
        .putShort((short) channels)
        .putInt(rate)
        .putInt(rate * channels * bits / 8)
        .putShort((short) (channels * bits / 8))
        .putShort((short) bits);
    file.put("note".getBytes(ISO_8859_1)).putInt(1).putShort((short) 0);
    return file.put("data".getBytes(ISO_8859_1)).putInt(samples.length).put(samples).array();
  }

  static byte[] mat(Map<String, Array> variables, boolean compressed) {
    MatFile file = Mat5.newMatFile();
    new TreeMap<>(variables).forEach(file::addArray);
    ByteBuffer bytes = ByteBuffer.allocate((int) file.getUncompressedSerializedSize() + 1000);
    try {
      Mat5.newWriter(Sinks.wrap(bytes)).setDeflateLevel(compressed ? 1 : 0).writeMat(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static Array matrix(double[]... rows) {
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
    for (int r = 0; r < rows.length; r++) {
      for (int c = 0; c < rows[r].length; c++) {
        matrix.setDouble(r, c, rows[r][c]);
      }
    }
    return matrix;
  }

  static byte[] npy(double[]... rows) {
    ByteBuffer items = ByteBuffer.allocate(rows.length * rows[0].length * Double.BYTES);
    Arrays.stream(rows).flatMapToDouble(Arrays::stream).forEach(items::putDouble);
    return npy(">f8", false, rows.length + ", " + rows[0].length, items.array());
  }

  /**
   * Returns a workbook of one sheet, in the strict namespace. Its style 1 shows a date and a time.
   */
  static byte[] sheet(String rows, String afterRows, String settings) {
    String space = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'";
    return zip(
        Maps.transformValues(
            Map.of(
                "xl/workbook.xml",
                "<workbook"
                    + space
                    + " xmlns:r='r'><sheets><sheet name='s' r:id='1'/></sheets>"
                    + settings
                    + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='1' Type='/worksheet' Target='/xl/a.xml'/><Relationship Id='2' Type='/styles' Target='b.xml'/></Relationships>",
                "xl/b.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0&quot; days&quot;'/></numFmts><cellXfs><xf numFmtId='164'/><xf numFmtId='22'/></cellXfs></styleSheet>",
                "xl/a.xml",
                "<worksheet"
                    + space
                    + "><sheetData>"
                    + rows
                    + "</sheetData>"
                    + afterRows
                    + "</worksheet>"),
            text -> text.getBytes(UTF_8)));
  }
}
