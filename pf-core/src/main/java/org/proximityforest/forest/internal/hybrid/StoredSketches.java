package org.proximityforest.forest.internal.hybrid;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.proximityforest.forest.internal.hybrid.views.Sketches;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.model.ModelFileException;

/** The sketches of some training series, at a byte for each number. */
final class StoredSketches {
  /**
   * Of more series than this, each sketch is folded to half its size, so that they stay a small
   * part of a model.
   */
  private static final int MOST_UNFOLDED = 400;

  private final byte[][] sketches;

  /** What one unit of each sketch stands for. */
  private final float[] units;

  /** The sketches' numbers by position and then series, so that a loop over them is vector code. */
  private final float[][] columns;

  private StoredSketches(byte[][] sketches, float[] units) {
    this.sketches = sketches;
    this.units = units;
    columns = new float[sketches[0].length][sketches.length];
    for (int row = 0; row < sketches.length; row++) {
      for (int i = 0; i < columns.length; i++) {
        columns[i][row] = units[row] * sketches[row][i];
      }
    }
  }

  static StoredSketches of(float[][] exact) {
    byte[][] sketches = new byte[exact.length][sizeOfEach(exact.length)];
    float[] units = new float[exact.length];
    for (int row = 0; row < exact.length; row++) {
      float[] folded = folded(exact[row], sketches[row].length);
      for (float value : folded) {
        units[row] = Math.max(units[row], Math.abs(value) / Byte.MAX_VALUE);
      }
      for (int i = 0; i < folded.length; i++) {
        sketches[row][i] = (byte) Math.round(folded[i] / units[row]);
      }
    }
    return new StoredSketches(sketches, units);
  }

  private static int sizeOfEach(int count) {
    return count > MOST_UNFOLDED ? Sketches.SIZE / 2 : Sketches.SIZE;
  }

  private static float[] folded(float[] sketch, int size) {
    float[] folded = new float[size];
    for (int i = 0; i < sketch.length; i++) {
      folded[i % size] += sketch[i];
    }
    return folded;
  }

  int size() {
    return units.length;
  }

  /** Returns the squared distance from a sketch to each. Models depend on the order of the sums. */
  float[] distances(float[] sketch) {
    float[] folded = folded(sketch, columns.length);
    float[][] sums = new float[4][size()];
    for (int i = 0; i < columns.length; i++) {
      addSquares(folded[i], columns[i], sums[i % sums.length]);
    }
    float[] total = sums[0];
    for (int row = 0; row < total.length; row++) {
      total[row] = total[row] + sums[1][row] + sums[2][row] + sums[3][row];
    }
    return total;
  }

  private static void addSquares(float value, float[] others, float[] sums) {
    for (int row = 0; row < sums.length; row++) {
      float difference = value - others[row];
      sums[row] += difference * difference;
    }
  }

  void write(ModelOutput out) throws IOException {
    out.writeInt(size());
    out.writeFloats(units);
    for (byte[] sketch : sketches) {
      for (ByteBuffer bytes = ByteBuffer.wrap(sketch); bytes.hasRemaining(); ) {
        out.writeLong(bytes.getLong());
      }
    }
  }

  static StoredSketches read(ModelInput in) throws ModelFileException {
    int count = in.readCount(Sketches.SIZE / 2);
    byte[][] sketches = new byte[count][sizeOfEach(count)];
    in.require(sketches.length > 0, "nothing is familiar to it");
    float[] units = in.readFloats(sketches.length);
    for (byte[] sketch : sketches) {
      for (ByteBuffer bytes = ByteBuffer.wrap(sketch); bytes.hasRemaining(); ) {
        bytes.putLong(in.readLong());
      }
    }
    return new StoredSketches(sketches, units);
  }
}
