package org.proximityforest.data.internal.matlab;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.primitives.UnsignedLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.proximityforest.data.internal.arrays.ArraySet;
import org.proximityforest.data.internal.arrays.StoredArray;
import org.proximityforest.data.internal.reading.Source;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/**
 * MATLAB's variables as arrays, with a structure's fields as {@code name.field}. Only this class
 * needs the optional library.
 */
final class MatArrays implements ArraySet {
  private final Map<String, Array> arrays = new TreeMap<>();
  private final Source source;

  MatArrays(List<MatFile.Variable> variables, Source source) {
    this.source = source;
    List<String> failed = new ArrayList<>();
    for (MatFile.Variable variable : variables) {
      try {
        Mat5.newReader(Sources.wrap(variable.file()))
            .setBufferAllocator(new OnHeap(variable.file().capacity()))
            .disableSubsystemProcessing()
            .readMat()
            .getEntries()
            .forEach(entry -> add(entry.getName(), entry.getValue()));
      } catch (IOException | RuntimeException | AssertionError undecodable) {
        failed.add(variable.name());
      }
    }
    if (arrays.isEmpty()) {
      throw failed.isEmpty() ? source.fault("there are no arrays in it") : MatFile.damaged(source);
    }
    if (!failed.isEmpty()) {
      source.notice(
          "left out, as damaged or of an unusual kind, such as text with emoji: " + quote(failed));
    }
  }

  private void add(String name, Array array) {
    if (array instanceof Struct struct && struct.getNumElements() == 1) {
      struct.getFieldNames().forEach(field -> add(name + "." + field, struct.get(field)));
    } else if (!name.isEmpty()) {
      arrays.put(name, array);
    }
  }

  @Override
  public String format() {
    return "MATLAB";
  }

  @Override
  public List<String> names() {
    return List.copyOf(arrays.keySet());
  }

  @Override
  public StoredArray open(String name) {
    Array array = Objects.requireNonNull(arrays.get(name));
    try {
      if (array instanceof Matrix matrix && !(array instanceof Sparse) && !matrix.isComplex()) {
        return numbers(matrix);
      }
      if (array instanceof Char rows && rows.getNumDimensions() == 2 && rows.getNumElements() > 0) {
        return HeldArray.ofTexts(IntStream.range(0, rows.getNumRows()).mapToObj(rows::getRow));
      }
      if (array instanceof Cell cells
          && IntStream.range(0, cells.getNumElements())
              .allMatch(i -> cells.get(i) instanceof Char)) {
        return HeldArray.ofTexts(
            IntStream.range(0, cells.getNumElements())
                .mapToObj(i -> cells.getChar(i).asCharSequence().toString()));
      }
    } catch (RuntimeException e) {
      throw MatFile.damaged(source);
    }
    if (array instanceof Struct) {
      throw source.fault(
          "the variable "
              + quote(name)
              + " is an array of structures; save their series as one array, or each in a file of its own");
    }
    throw MatFile.notAnArray(name, source);
  }

  private static StoredArray numbers(Matrix matrix) {
    boolean unsigned = matrix.getType() == MatlabType.UInt64;
    IntToDoubleFunction number =
        matrix.isLogical()
            ? i -> matrix.getBoolean(i) ? 1 : 0
            : unsigned
                ? i -> UnsignedLong.fromLongBits(matrix.getLong(i)).doubleValue()
                : matrix::getDouble;
    if (matrix.getNumElements() > 0) {
      // Fails now if there are fewer items than the shape says.
      double unused = number.applyAsDouble(matrix.getNumElements() - 1);
    }
    // A double has too few digits to tell labels of 64 bits apart.
    IntFunction<String> text =
        switch (matrix.getType()) {
          case Int64 -> i -> Long.toString(matrix.getLong(i));
          case UInt64 -> i -> Long.toUnsignedString(matrix.getLong(i));
          case Single -> i -> StoredArray.text(number.applyAsDouble(i), 7);
          default -> i -> StoredArray.text(number.applyAsDouble(i), 15);
        };
    return HeldArray.ofNumbers(
        Arrays.stream(matrix.getDimensions()).asLongStream().toArray(), number, text);
  }

  /** Leaves freeing to the collector, and refuses more than a variable's bytes could fill. */
  private record OnHeap(int variableBytes) implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      if (bytes > (long) Long.BYTES * variableBytes) {
        throw new IllegalArgumentException("too large");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
