package org.proximityforest.data.internal.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.arrays.ArraySet;
import org.proximityforest.data.internal.arrays.StoredArray;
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

  MatArrays(List<byte[]> variables, Source source) {
    this.source = source;
    int failed = 0;
    for (byte[] variable : variables) {
      try {
        Mat5.newReader(Sources.wrap(variable))
            .setBufferAllocator(new OnHeap(variable.length))
            .disableSubsystemProcessing()
            .readMat()
            .getEntries()
            .forEach(entry -> add(entry.getName(), entry.getValue()));
      } catch (IOException | RuntimeException | AssertionError undecodable) {
        failed++;
      }
    }
    if (arrays.isEmpty()) {
      throw failed > 0 ? MatFile.damaged(source) : source.fault("there are no arrays in it");
    }
    if (failed > 0) {
      source.notice("left out, as damaged or of an unusual kind: " + failed + " of its variables");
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
        return texts(IntStream.range(0, rows.getNumRows()).mapToObj(rows::getRow));
      }
      if (array instanceof Cell cells
          && IntStream.range(0, cells.getNumElements())
              .allMatch(i -> cells.get(i) instanceof Char)) {
        return texts(
            IntStream.range(0, cells.getNumElements())
                .mapToObj(i -> cells.getChar(i).asCharSequence().toString()));
      }
    } catch (RuntimeException e) {
      throw MatFile.damaged(source);
    }
    throw source.fault(
        "the variable "
            + Source.quote(name)
            + " is no array of real numbers or of text; save such an array, with NaN after shorter series");
  }

  private static StoredArray numbers(Matrix matrix) {
    long[] shape = Arrays.stream(matrix.getDimensions()).asLongStream().toArray();
    // MATLAB has no arrays of one dimension.
    boolean isVector = shape.length == 2 && (shape[0] == 1 || shape[1] == 1);
    int digits = matrix.getType() == MatlabType.Single ? 7 : 15;
    IntToDoubleFunction number =
        matrix.isLogical() ? i -> matrix.getBoolean(i) ? 1 : 0 : matrix::getDouble;
    if (matrix.getNumElements() > 0) {
      // Fails now if there are fewer items than the shape says.
      double unused = number.applyAsDouble(matrix.getNumElements() - 1);
    }
    return new HeldArray(
        isVector ? new long[] {matrix.getNumElements()} : shape,
        false,
        number,
        i -> StoredArray.text(number.applyAsDouble(i), digits));
  }

  private static StoredArray texts(Stream<String> written) {
    List<String> texts = written.map(String::strip).toList();
    return new HeldArray(new long[] {texts.size()}, true, i -> Double.NaN, texts::get);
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
