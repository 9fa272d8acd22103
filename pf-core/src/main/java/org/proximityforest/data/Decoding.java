package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Tells from its first bytes how a file is compressed and encoded, or that it is not text. */
final class Decoding {
  private static final int HEAD_BYTES = 256;
  private static final String GZIP = "\037\213";

  // Signatures are written with one character for each byte. UTF-32LE starts like UTF-16LE.
  private static final String[][] BYTE_ORDER_MARKS = {
    {"\357\273\277", "UTF-8"},
    {"\377\376\0\0", "UTF-32LE"},
    {"\0\0\376\377", "UTF-32BE"},
    {"\377\376", "UTF-16LE"},
    {"\376\377", "UTF-16BE"},
  };
  private static final String[][] FOREIGN_FILES = {
    {"\211PFM", "a model file, where data was expected; check the order of the files"},
    {"PK\3\4", "a zip archive or an Excel workbook; unpack it, or save the sheet as CSV"},
    {"\320\317\021\340", "an Excel workbook; save the sheet as CSV"},
    {"PAR1\025", "a Parquet file; export it as CSV"},
    {"\223NUMPY", "a NumPy array; export it with numpy.savetxt"},
    {"\211HDF", "an HDF5 file; export it as CSV"},
    {"MATLAB 5.0 MAT", "a MATLAB file; export it as CSV"},
    {"MATLAB 7.3 MAT", "a MATLAB file; export it as CSV"},
    {"BZh91AY", "compressed with bzip2; unpack it, or use gzip"},
    {"\3757zXZ", "compressed with xz; unpack it, or use gzip"},
    {"(\265/\375", "compressed with zstd; unpack it, or use gzip"},
    {GZIP, "gzipped twice; unpack it once"},
    {"version https://git-lfs", "a Git LFS pointer; fetch the data with 'git lfs pull'"},
    {"[{", "JSON; export it as CSV"},
    {"{\"", "JSON; export it as CSV"},
    {"<!DOCTYPE", "a web page, not data; check the download"},
    {"<!doctype", "a web page, not data; check the download"},
  };

  private Decoding() {}

  static TextDecoder open(InputStream in, Source source) throws IOException {
    Peekable bytes = new Peekable(in);
    if (bytes.head.startsWith(GZIP)) {
      source.describe("compression", "gzip");
      bytes = new Peekable(new GZIPInputStream(bytes, 1 << 16));
    }
    for (String[] foreign : FOREIGN_FILES) {
      if (bytes.head.startsWith(foreign[0])) {
        throw source.fault("this is " + foreign[1]);
      }
    }
    return new TextDecoder(bytes, encoding(bytes, source), source);
  }

  /** Returns null if nothing marks the encoding. */
  private static @Nullable Charset encoding(Peekable bytes, Source source) throws IOException {
    for (String[] mark : BYTE_ORDER_MARKS) {
      if (bytes.head.startsWith(mark[0])) {
        bytes.skipNBytes(mark[0].length());
        return Charset.forName(mark[1]);
      }
    }
    String head = bytes.head;
    if (source.options.encoding != null || head.indexOf('\0') < 0) {
      return source.options.encoding;
    }
    // In UTF-16, the high byte of every digit and delimiter is zero.
    int even = zeros(head, 0);
    int odd = zeros(head, 1);
    if (Math.max(even, odd) > head.length() / 3 && Math.min(even, odd) <= head.length() / 50) {
      return even > odd ? UTF_16BE : UTF_16LE;
    }
    throw source.fault("this is a binary file (it holds NUL bytes), not series in text form");
  }

  private static int zeros(String head, int parity) {
    int count = 0;
    for (int i = parity; i < head.length(); i += 2) {
      count += head.charAt(i) == 0 ? 1 : 0;
    }
    return count;
  }

  /** A stream whose first bytes can be seen before they are read. */
  private static final class Peekable extends PushbackInputStream {
    final String head;

    Peekable(InputStream in) throws IOException {
      super(in, HEAD_BYTES);
      byte[] first = new byte[HEAD_BYTES];
      int count = in.readNBytes(first, 0, HEAD_BYTES);
      unread(first, 0, count);
      head = new String(first, 0, count, ISO_8859_1);
    }

    // Told that nothing is available, as a slow pipe may say, gzip drops the members to come.
    @Override
    public int available() {
      return 1;
    }
  }
}
