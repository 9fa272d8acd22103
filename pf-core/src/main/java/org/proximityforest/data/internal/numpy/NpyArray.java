package org.proximityforest.data.internal.numpy;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Utf8;
import com.google.common.primitives.UnsignedLong;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.arrays.StoredArray;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.Source;

/** One array in NumPy's format, versions 1 to 3, whose items are read in their stored order. */
public final class NpyArray implements StoredArray {
  public static final String SIGNATURE = "\223NUMPY";

  private static final int LONGEST_HEADER = 10_000;
  private static final int MOST_DIMENSIONS = 32;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"] *: *['\"]([<>|=]?)([A-Za-z])(\\d{0,6})");
  private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"] *: *(True|False)");
  private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"] *: *\\(([\\dL, ]*)\\)");

  private final long[] shape;
  private final boolean fortranOrder;
  private final int itemBytes;

  private final InputStream in;
  private final Supplier<@Nullable Charset> encoding;
  private final Source source;
  private final char type;
  private final ByteOrder order;

  /** Reads the header. The encoding is asked for only if the array holds bytes as text. */
  public NpyArray(InputStream in, Supplier<@Nullable Charset> encoding, Source source)
      throws IOException {
    this.encoding = encoding;
    this.in = in;
    this.source = source;
    String header = readHeader();
    Matcher descr = TYPE.matcher(header);
    if (!descr.find()) {
      throw source.fault(
          "the array has named fields, or a damaged header; save a plain array of numbers");
    }
    type = descr.group(2).charAt(0);
    order = descr.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    int size = descr.group(3).isEmpty() ? 0 : Integer.parseInt(descr.group(3));
    itemBytes = type == 'U' ? Integer.BYTES * size : size;
    checkType(size, descr.group(2) + descr.group(3));
    Matcher fortran = ORDER.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (!fortran.find() || !sizes.find()) {
      throw damaged();
    }
    fortranOrder = fortran.group(1).equals("True");
    List<String> numbers =
        Splitter.on(CharMatcher.anyOf("L, ")).omitEmptyStrings().splitToList(sizes.group(1));
    if (numbers.size() > MOST_DIMENSIONS
        || numbers.stream().anyMatch(number -> number.length() > 12)) {
      throw damaged();
    }
    shape = numbers.stream().mapToLong(Long::parseLong).toArray();
  }

  private String readHeader() throws IOException {
    byte[] start = take(SIGNATURE.length() + 2).array();
    int version = start[SIGNATURE.length()];
    if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE)
        || version < 1
        || version > 3) {
      throw source.fault("this is not an array in version 1, 2 or 3 of NumPy's format");
    }
    ByteBuffer field =
        take(version == 1 ? Short.BYTES : Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    int length = version == 1 ? Short.toUnsignedInt(field.getShort()) : field.getInt();
    if (length < 0 || length > LONGEST_HEADER) {
      throw damaged();
    }
    return new String(take(length).array(), StandardCharsets.UTF_8);
  }

  private void checkType(int size, String name) {
    boolean known =
        switch (type) {
          case 'b' -> size == 1;
          case 'i', 'u' -> size == 1 || size == 2 || size == 4 || size == 8;
          case 'f' -> size == 2 || size == 4 || size == 8;
          case 'U', 'S' -> size > 0 && size <= Limits.LABEL_CHARACTERS;
          case 'O' ->
              throw source.fault(
                  "the array holds pickled objects, which are never loaded since they can run code; save it with astype(float), padded with NaN, or with astype(str)");
          default -> false;
        };
    if (!known) {
      throw source.fault(
          "the array's type "
              + name
              + " is not a real number of up to 64 bits, or a label; convert it with astype(float)");
    }
  }

  private ReadFault damaged() {
    return source.fault("the array is cut off or damaged; copy the file again");
  }

  /** Takes the bytes as they come, so that a false size cannot cause a large allocation. */
  private ByteBuffer take(int count) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("reading was interrupted");
    }
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw damaged();
    }
    return ByteBuffer.wrap(bytes);
  }

  @Override
  public long[] shape() {
    return shape;
  }

  @Override
  public boolean isColumnMajor() {
    return fortranOrder;
  }

  @Override
  public boolean isText() {
    return type == 'U' || type == 'S';
  }

  @Override
  public Items next(long count) throws IOException {
    if (count > Limits.HELD_BYTES / itemBytes) {
      throw source.fault(
          "an array that has to be held whole can have at most "
              + (Limits.HELD_BYTES >> 20)
              + " MB; save it with a series in each row, by numpy.ascontiguousarray");
    }
    ByteBuffer items = take((int) count * itemBytes).order(order);
    return new Items() {
      @Override
      public double number(int index) {
        return NpyArray.this.number(items, index);
      }

      @Override
      public String text(int index) {
        return NpyArray.this.text(items, index);
      }
    };
  }

  @Override
  public void requireEnd() throws IOException {
    if (in.read() >= 0) {
      throw source.fault("more follows the array; save each array in a file of its own");
    }
  }

  private double number(ByteBuffer items, int index) {
    int at = index * itemBytes;
    if (type == 'f') {
      return itemBytes == 8
          ? items.getDouble(at)
          : itemBytes == 4 ? items.getFloat(at) : half(items.getShort(at));
    }
    long whole = whole(items, at);
    return type == 'u' && whole < 0
        ? UnsignedLong.fromLongBits(whole).doubleValue()
        : (double) whole;
  }

  private long whole(ByteBuffer items, int at) {
    long signed =
        switch (itemBytes) {
          case 1 -> items.get(at);
          case 2 -> items.getShort(at);
          case 4 -> items.getInt(at);
          default -> items.getLong(at);
        };
    return type == 'i' ? signed : signed & (-1L >>> (Long.SIZE - Byte.SIZE * itemBytes));
  }

  /** IEEE 754's 16 bits: a sign, 5 of exponent and 10 of fraction. */
  private static double half(short bits) {
    int exponent = bits >> 10 & 31;
    int fraction = bits & 1023;
    double magnitude =
        exponent == 31
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
    return bits < 0 ? -magnitude : magnitude;
  }

  private String text(ByteBuffer items, int index) {
    if (isText()) {
      ByteBuffer bytes = items.slice(index * itemBytes, itemBytes);
      return CharMatcher.is('\0').trimTrailingFrom(charset(bytes).decode(bytes)).strip();
    } else if (type != 'f') {
      long whole = whole(items, index * itemBytes);
      return type == 'u' ? Long.toUnsignedString(whole) : Long.toString(whole);
    }
    return StoredArray.text(number(items, index), itemBytes == 8 ? 15 : itemBytes == 4 ? 7 : 4);
  }

  /** Bytes that are not UTF-8 are Latin-1, in which no two labels merge. */
  private Charset charset(ByteBuffer text) {
    if (type == 'U') {
      return Charset.forName(order == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
    }
    Charset given = encoding.get();
    if (given != null) {
      return given;
    }
    return Utf8.isWellFormed(text.array(), text.arrayOffset(), text.remaining())
        ? StandardCharsets.UTF_8
        : StandardCharsets.ISO_8859_1;
  }
}
