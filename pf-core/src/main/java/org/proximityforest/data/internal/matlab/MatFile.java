package org.proximityforest.data.internal.matlab;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.math.LongMath;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.proximityforest.data.internal.arrays.ArraySet;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.Source;

/**
 * The variables of a MAT file. The library that decodes them trusts every size that it reads, so
 * each is first unpacked and checked here.
 */
public final class MatFile {
  public static final String SIGNATURE = "MATLAB 5.0";

  private static final int HEADER_BYTES = 128;
  private static final int SUBSYSTEM_AT = 116;
  private static final int TAG_BYTES = 8;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int DEEPEST = 16;

  // Classes of array. An opaque one has no dimensions.
  private static final int SPARSE = 5;
  private static final int OPAQUE = 17;

  /** Each is an unpacked file of its own, so that one that cannot be decoded spoils no other. */
  record Variable(String name, ByteBuffer file) {}

  private final Source source;
  private final ByteOrder order;
  private long allowed;

  private MatFile(ByteOrder order, int size, Source source) {
    this.order = order;
    this.source = source;
    allowed = Math.min(Limits.HELD_BYTES, Limits.EXPANDED_BYTES + (long) Limits.EXPANSION * size);
  }

  public static ArraySet read(InputStream in, Source source) throws IOException {
    byte[] bytes = readWhole(in, source);
    if (bytes.length < HEADER_BYTES) {
      throw damaged(source);
    }
    MatFile file =
        new MatFile(
            bytes[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
            bytes.length,
            source);
    List<Variable> variables = file.variables(bytes);
    try {
      return new MatArrays(variables, source);
    } catch (NoClassDefFoundError absent) {
      throw source.fault(
          "this is a MATLAB file; put us.hebi.matlab.mat:mfl-core on the class path, or export it as CSV");
    }
  }

  private List<Variable> variables(byte[] bytes) throws IOException {
    byte[] header = Arrays.copyOf(bytes, HEADER_BYTES);
    Arrays.fill(header, SUBSYSTEM_AT, SUBSYSTEM_AT + Long.BYTES, (byte) 0);
    List<Variable> variables = new ArrayList<>();
    ByteBuffer rest = ByteBuffer.wrap(bytes).position(HEADER_BYTES).order(order);
    while (rest.remaining() >= TAG_BYTES) {
      int start = rest.position();
      boolean packed = rest.getInt(start) == COMPRESSED;
      ByteBuffer body = element(rest);
      byte[] variable = packed ? inflate(body) : Arrays.copyOfRange(bytes, start, rest.position());
      check(ByteBuffer.wrap(variable).order(order), 0);
      variables.add(new Variable(name(variable), ByteBuffer.wrap(Bytes.concat(header, variable))));
    }
    return variables;
  }

  /** The name is a matrix's third element, after its flags and its dimensions. */
  private String name(byte[] variable) {
    ByteBuffer part = ByteBuffer.wrap(variable).order(order);
    ByteBuffer matrix = part.hasRemaining() ? element(part) : part;
    for (int i = 0; i < 3 && matrix.hasRemaining(); i++) {
      part = element(matrix);
    }
    return StandardCharsets.ISO_8859_1.decode(part).toString();
  }

  private byte[] inflate(ByteBuffer packed) throws IOException {
    try (InputStream in =
        new InflaterInputStream(
            new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.remaining()))) {
      byte[] plain = in.readNBytes((int) allowed);
      allowed -= plain.length;
      if (allowed == 0) {
        throw tooLarge(source);
      }
      return plain;
    } catch (ZipException | EOFException e) {
      throw damaged(source);
    }
  }

  /** Moves past the next element, and returns its data. */
  private ByteBuffer element(ByteBuffer rest) {
    if (rest.remaining() < TAG_BYTES) {
      throw damaged(source);
    }
    int type = rest.getInt();
    // A small element has its size in the upper half of its type, and its data in place of a size.
    boolean small = type >>> Short.SIZE != 0;
    int size = small ? type >>> Short.SIZE : rest.getInt();
    if (size < 0 || size > (small ? Integer.BYTES : rest.remaining())) {
      throw damaged(source);
    }
    ByteBuffer data = rest.slice(rest.position(), size).order(order);
    int padded =
        small ? Integer.BYTES : type == COMPRESSED ? size : size + (-size & (TAG_BYTES - 1));
    rest.position(rest.position() + Math.min(padded, rest.remaining()));
    return data;
  }

  /**
   * Checks that all elements lie within their parents, and that no array claims more items than it
   * has bytes.
   */
  private void check(ByteBuffer elements, int depth) {
    while (elements.hasRemaining()) {
      boolean isMatrix =
          elements.remaining() >= TAG_BYTES && elements.getInt(elements.position()) == MATRIX;
      if ((depth == 0 && !isMatrix)
          || depth > DEEPEST
          || (elements.remaining() >= TAG_BYTES
              && elements.getInt(elements.position()) == COMPRESSED)) {
        throw damaged(source);
      }
      ByteBuffer data = element(elements);
      if (isMatrix && data.hasRemaining()) {
        checkDimensions(data);
        check(data, depth + 1);
      }
    }
  }

  private void checkDimensions(ByteBuffer matrix) {
    ByteBuffer flags = element(matrix);
    int kind = flags.remaining() < Integer.BYTES ? OPAQUE : flags.getInt() & 0xff;
    long items = 1;
    for (ByteBuffer sizes = element(matrix);
        kind != OPAQUE && kind != SPARSE && sizes.remaining() >= Integer.BYTES; ) {
      items = LongMath.saturatedMultiply(items, Integer.toUnsignedLong(sizes.getInt()));
    }
    if (items > matrix.limit()) {
      throw damaged(source);
    }
  }

  static byte[] readWhole(InputStream in, Source source) throws IOException {
    byte[] bytes = in.readNBytes(Limits.HELD_BYTES);
    if (bytes.length == Limits.HELD_BYTES) {
      throw tooLarge(source);
    }
    return bytes;
  }

  static ReadFault notAnArray(String name, Source source) {
    return source.fault(
        "the variable "
            + quote(name)
            + " is no array of real numbers or of text; save such an array, with NaN after shorter series");
  }

  static ReadFault damaged(Source source) {
    return source.fault("the MATLAB file is cut off or damaged; copy it again");
  }

  private static ReadFault tooLarge(Source source) {
    return source.fault(
        "a MATLAB file can hold at most "
            + (Limits.HELD_BYTES >> 20)
            + " MB, and expand only as far as a zip archive may; split it");
  }
}
