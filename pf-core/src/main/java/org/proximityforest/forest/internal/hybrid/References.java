package org.proximityforest.forest.internal.hybrid;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.proximityforest.forest.internal.hybrid.views.Sketches;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.model.ModelFileException;

/** The sketches of some training series, at a byte for each number. */
final class References {
  /**
   * Of more series than this, each sketch is folded to half its size, so that they stay a small
   * part of a model.
   */
  private static final int MOST_UNFOLDED = 400;

  private final byte[][] sketches;

  /** What one unit of each sketch stands for. */
  private final float[] units;

  private References(byte[][] sketches, float[] units) {
    this.sketches = sketches;
    this.units = units;
  }

  static References of(float[][] exact) {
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
    return new References(sketches, units);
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

  /**
   * Returns the least squared distance from a sketch to some of them, or infinity if there are
   * none.
   */
  float nearest(float[] sketch, int[] rows) {
    float[] folded = folded(sketch, sketches[0].length);
    float least = Float.POSITIVE_INFINITY;
    for (int row : rows) {
      least = Math.min(least, distance(folded, sketches[row], units[row]));
    }
    return least;
  }

  /** Four sums, so that no addition waits for the last. */
  private static float distance(float[] sketch, byte[] other, float unit) {
    float sum0 = 0;
    float sum1 = 0;
    float sum2 = 0;
    float sum3 = 0;
    for (int i = 0; i < other.length; i += 4) {
      sum0 += square(sketch[i] - unit * other[i]);
      sum1 += square(sketch[i + 1] - unit * other[i + 1]);
      sum2 += square(sketch[i + 2] - unit * other[i + 2]);
      sum3 += square(sketch[i + 3] - unit * other[i + 3]);
    }
    return sum0 + sum1 + sum2 + sum3;
  }

  private static float square(float value) {
    return value * value;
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

  static References read(ModelInput in) throws ModelFileException {
    int count = in.readCount(Sketches.SIZE / 2);
    byte[][] sketches = new byte[count][sizeOfEach(count)];
    in.require(sketches.length > 0, "nothing is familiar to it");
    float[] units = in.readFloats(sketches.length);
    for (byte[] sketch : sketches) {
      for (ByteBuffer bytes = ByteBuffer.wrap(sketch); bytes.hasRemaining(); ) {
        bytes.putLong(in.readLong());
      }
    }
    return new References(sketches, units);
  }
}
