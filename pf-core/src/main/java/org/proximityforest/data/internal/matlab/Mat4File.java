package org.proximityforest.data.internal.matlab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.math.LongMath;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.arrays.ArraySet;
import org.proximityforest.data.internal.arrays.StoredArray;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;

/** A MAT file of version 4: matrix after matrix, each with five numbers and its name before it. */
public final class Mat4File implements ArraySet {
  private static final int HEADER_BYTES = 5 * Integer.BYTES;
  private static final int LONGEST_NAME = 64;

  /** By precision: double, float, int, short, unsigned short and unsigned byte. */
  private static final int[] ITEM_BYTES = {8, 4, 4, 2, 2, 1};

  // Kinds of matrix. The third is sparse.
  private static final int NUMBERS = 0;
  private static final int TEXT = 1;

  private record Header(
      ByteOrder order,
      int precision,
      int kind,
      int rows,
      int columns,
      boolean isComplex,
      int nameBytes) {}

  private record Variable(Header header, ByteBuffer items) {}

  private final Map<String, Variable> variables = new TreeMap<>();
  private final Source source;

  public Mat4File(InputStream in, Source source) throws IOException {
    this.source = source;
    ByteBuffer rest = ByteBuffer.wrap(MatFile.readWhole(in, source));
    while (rest.hasRemaining()) {
      Header header = header(rest);
      if (header == null) {
        throw MatFile.damaged(source);
      }
      String name =
          ISO_8859_1.decode(take(rest, header.nameBytes).limit(header.nameBytes - 1)).toString();
      long itemBytes = ITEM_BYTES[header.precision] * (header.isComplex ? 2L : 1L);
      ByteBuffer items =
          take(rest, LongMath.saturatedMultiply((long) header.rows * header.columns, itemBytes));
      variables.put(name, new Variable(header, items.order(header.order)));
      if (variables.size() > Limits.CHANNELS) {
        throw source.fault(
            "a MATLAB file of version 4 can have at most " + Limits.CHANNELS + " variables");
      }
    }
  }

  /** The format has no signature, so it is known by a sound header and a name. */
  public static boolean startsWith(String head) {
    Header header = header(ByteBuffer.wrap(head.getBytes(ISO_8859_1)));
    return header != null && head.startsWith("\0", HEADER_BYTES + header.nameBytes - 1);
  }

  /** Moves past a header, or returns null if there is none. */
  private static @Nullable Header header(ByteBuffer rest) {
    if (rest.remaining() < HEADER_BYTES) {
      return null;
    }
    // The digits of the type are the byte order, 0, the precision and the kind.
    boolean isBig = rest.order(ByteOrder.BIG_ENDIAN).getInt(rest.position()) / 1000 == 1;
    rest.order(isBig ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int type = rest.getInt() - (isBig ? 1000 : 0);
    int rows = rest.getInt();
    int columns = rest.getInt();
    int complex = rest.getInt();
    int nameBytes = rest.getInt();
    boolean sound =
        (type | rows | columns | complex) >= 0
            && type / 10 < ITEM_BYTES.length
            && type % 10 <= 2
            && complex <= 1
            && nameBytes > 1
            && nameBytes <= LONGEST_NAME;
    return sound
        ? new Header(rest.order(), type / 10, type % 10, rows, columns, complex == 1, nameBytes)
        : null;
  }

  private ByteBuffer take(ByteBuffer rest, long count) {
    if (count > rest.remaining()) {
      throw MatFile.damaged(source);
    }
    ByteBuffer taken = rest.slice(rest.position(), (int) count);
    rest.position(rest.position() + (int) count);
    return taken;
  }

  @Override
  public String format() {
    return "MATLAB";
  }

  @Override
  public List<String> names() {
    return List.copyOf(variables.keySet());
  }

  @Override
  public StoredArray open(String name) {
    Variable variable = Objects.requireNonNull(variables.get(name));
    Header header = variable.header;
    if (header.kind == NUMBERS && !header.isComplex) {
      return HeldArray.ofNumbers(
          new long[] {header.rows, header.columns},
          i -> number(variable, i),
          i -> StoredArray.text(number(variable, i), header.precision == 1 ? 7 : 15));
    }
    if (header.kind == TEXT && header.columns > 0) {
      return HeldArray.ofTexts(
          IntStream.range(0, header.rows).mapToObj(row -> text(variable, row)));
    }
    throw MatFile.notAnArray(name, source);
  }

  private static double number(Variable variable, int index) {
    int at = index * ITEM_BYTES[variable.header.precision];
    return switch (variable.header.precision) {
      case 0 -> variable.items.getDouble(at);
      case 1 -> variable.items.getFloat(at);
      case 2 -> variable.items.getInt(at);
      case 3 -> variable.items.getShort(at);
      case 4 -> variable.items.getChar(at);
      default -> Byte.toUnsignedInt(variable.items.get(at));
    };
  }

  private static String text(Variable variable, int row) {
    char[] text = new char[variable.header.columns];
    for (int column = 0; column < text.length; column++) {
      text[column] = (char) number(variable, column * variable.header.rows + row);
    }
    return new String(text);
  }
}
