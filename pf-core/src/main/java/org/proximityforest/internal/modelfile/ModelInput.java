package org.proximityforest.internal.modelfile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import org.proximityforest.data.Shape;
import org.proximityforest.data.Windowing;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.plan.PlanText;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.ModelFileException;
import org.proximityforest.model.Preprocessing.Lengths;

/** Reads the fields of a model's payload. No count is believed that the bytes left cannot hold. */
public final class ModelInput {
  private static final float MAX_FLOAT = 1e12f;

  private final Queue<byte[]> chunks;
  private byte[] chunk = {};
  private int position;
  private long remaining;

  ModelInput(Queue<byte[]> chunks, long length) {
    this.chunks = chunks;
    this.remaining = length;
  }

  /** Refuses the file, saying what is wrong, unless the condition holds. */
  public void require(boolean condition, String problem) throws ModelFileException {
    if (!condition) {
      throw ModelFile.corrupt(problem);
    }
  }

  void requireEnd() throws ModelFileException {
    require(remaining == 0, "its content is longer than its model");
  }

  public int readInt() throws ModelFileException {
    return (int) readBytes(Integer.BYTES);
  }

  /** Reads one of 0 to {@code bound − 1}. */
  public int readIndex(int bound) throws ModelFileException {
    int index = readInt();
    require(index >= 0 && index < bound, "an index is out of range");
    return index;
  }

  /** Reads how many items follow, each of at least so many bytes. */
  public int readCount(long itemBytes) throws ModelFileException {
    int count = readInt();
    requireRoom(count, itemBytes);
    return count;
  }

  /** Refuses the file unless so many items, each of so many bytes, can follow. */
  public void requireRoom(long count, long itemBytes) throws ModelFileException {
    require(count >= 0 && count <= remaining / itemBytes, "a count exceeds its size");
  }

  /** Reads so many numbers, none so large that a sum of their products could overflow. */
  public float[] readFloats(long count) throws ModelFileException {
    requireRoom(count, Float.BYTES);
    require(count < Integer.MAX_VALUE / 2, "a list is too long");
    float[] values = new float[(int) count];
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.intBitsToFloat(readInt());
      require(Math.abs(values[i]) <= MAX_FLOAT, "a number is out of range");
    }
    return values;
  }

  public <E extends Enum<E>> E readChoice(E[] choices) throws ModelFileException {
    return choices[readIndex(choices.length)];
  }

  public long readLong() throws ModelFileException {
    return readBytes(Long.BYTES);
  }

  /** Reads a finite number. */
  public double readDouble() throws ModelFileException {
    double value = Double.longBitsToDouble(readLong());
    require(Double.isFinite(value), "a number is not finite");
    return value;
  }

  /** Reads a number from 0 to 1. */
  public double readShare() throws ModelFileException {
    double share = readDouble();
    require(share >= 0 && share <= 1, "a share is out of range");
    return share;
  }

  /** Reads a list, not empty, of numbers from 0 to {@code bound − 1}. */
  public int[] readIndices(int bound) throws ModelFileException {
    int[] indices = new int[readCount(Integer.BYTES)];
    require(indices.length > 0, "a list is empty");
    for (int i = 0; i < indices.length; i++) {
      indices[i] = readIndex(bound);
    }
    return indices;
  }

  public String readText() throws ModelFileException {
    byte[] bytes = new byte[readCount(1)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) readBytes(1);
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private List<String> readTexts() throws ModelFileException {
    List<String> texts = new ArrayList<>();
    for (int left = readCount(Integer.BYTES); left > 0; left--) {
      texts.add(readText());
    }
    return texts;
  }

  public List<String> readClasses() throws ModelFileException {
    List<String> classes = readTexts();
    require(
        !classes.isEmpty() && new HashSet<>(classes).size() == classes.size(),
        "its classes are not distinct");
    return List.copyOf(classes);
  }

  public DataForm readForm(int version) throws ModelFileException {
    Shape shape = readShape();
    if (version < 2) {
      return DataForm.of(shape, List.of());
    }
    List<String> names = readTexts();
    require(
        names.isEmpty() || ChannelNames.ifDistinct(names).size() == shape.channels(),
        "its channels have the wrong names");
    int size = readInt();
    int step = readInt();
    String reading = version < 3 ? "" : readText();
    // Refuses a faulty text now, and not when a file is read.
    PlanText.read(reading);
    return new DataForm(
        shape,
        List.copyOf(names),
        size == 0 && step == 0 ? null : new Windowing(size, step),
        reading,
        version < 4 ? "" : readText());
  }

  private Shape readShape() throws ModelFileException {
    Shape shape = new Shape(readInt(), readInt(), readInt());
    require(
        shape.channels() > 0
            && shape.minLength() > 0
            && shape.minLength() <= shape.maxLength()
            && shape.maxLength() <= Measure.MAX_LENGTH,
        "its training data has an impossible shape");
    return shape;
  }

  /** Reads a signal that the preparer could have made from a training series. */
  public Signal readSignal(Preparer preparer) throws ModelFileException {
    Shape shape = preparer.shape();
    int shortest =
        preparer.preprocessing().lengths() == Lengths.KEEP ? shape.minLength() : shape.maxLength();
    int length = readCount((long) shape.channels() * Double.BYTES);
    require(length >= shortest && length <= shape.maxLength(), "a series has the wrong length");
    double[][] channels = new double[shape.channels()][length];
    for (double[] channel : channels) {
      for (int i = 0; i < length; i++) {
        channel[i] = readDouble();
      }
    }
    Signal signal = new Signal(channels);
    require(preparer.isSafe(signal), "a series has values that are too large");
    return signal;
  }

  private long readBytes(int count) throws ModelFileException {
    require(remaining >= count, "its content is shorter than its model");
    remaining -= count;
    long value = 0;
    for (int i = 0; i < count; i++) {
      if (position == chunk.length) {
        chunk = chunks.remove();
        position = 0;
      }
      value = value << Byte.SIZE | Byte.toUnsignedInt(chunk[position++]);
    }
    return value;
  }
}
