package org.proximityforest.forest.internal.hybrid.kernels;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. No vector is passed to or from a helper, since the JIT might then
 * allocate it. Loops end on {@code !=}, which keeps the JIT from unrolling them: that would gain
 * nothing and take longer to compile.
 */
final class VectorFeatureKernels implements FeatureKernels {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();
  private static final float[] ZEROS = new float[ROW_GROUP * TILE];

  /** Returns the interface, so that verifying a caller does not load this class. */
  static FeatureKernels create() {
    return new VectorFeatureKernels();
  }

  @Override
  public void multiply(
      float[] a,
      int start,
      int depthStep,
      int rows,
      int depth,
      float[] b,
      int bStart,
      float[] out,
      int outStart,
      boolean add) {
    for (int row = 0; row < rows; row += ROW_GROUP) {
      for (int lane = 0; lane < TILE; lane += 2 * LANES) {
        int at = outStart + row * TILE + lane;
        multiplyRows(
            a,
            start + row,
            depthStep,
            depth,
            b,
            bStart + lane,
            add ? out : ZEROS,
            add ? at : 0,
            out,
            at);
      }
    }
  }

  /** Four rows of two vectors: enough sums under way to keep the processor busy. */
  private static void multiplyRows(
      float[] a,
      int start,
      int depthStep,
      int depth,
      float[] b,
      int bStart,
      float[] sums,
      int from,
      float[] out,
      int at) {
    FloatVector left0 = FloatVector.fromArray(FLOATS, sums, from);
    FloatVector right0 = FloatVector.fromArray(FLOATS, sums, from + LANES);
    FloatVector left1 = FloatVector.fromArray(FLOATS, sums, from + TILE);
    FloatVector right1 = FloatVector.fromArray(FLOATS, sums, from + TILE + LANES);
    FloatVector left2 = FloatVector.fromArray(FLOATS, sums, from + 2 * TILE);
    FloatVector right2 = FloatVector.fromArray(FLOATS, sums, from + 2 * TILE + LANES);
    FloatVector left3 = FloatVector.fromArray(FLOATS, sums, from + 3 * TILE);
    FloatVector right3 = FloatVector.fromArray(FLOATS, sums, from + 3 * TILE + LANES);
    for (int i = start, k = bStart, end = bStart + depth * TILE;
        k != end;
        i += depthStep, k += TILE) {
      FloatVector left = FloatVector.fromArray(FLOATS, b, k);
      FloatVector right = FloatVector.fromArray(FLOATS, b, k + LANES);
      FloatVector a0 = FloatVector.broadcast(FLOATS, a[i]);
      left0 = left0.add(left.mul(a0));
      right0 = right0.add(right.mul(a0));
      FloatVector a1 = FloatVector.broadcast(FLOATS, a[i + 1]);
      left1 = left1.add(left.mul(a1));
      right1 = right1.add(right.mul(a1));
      FloatVector a2 = FloatVector.broadcast(FLOATS, a[i + 2]);
      left2 = left2.add(left.mul(a2));
      right2 = right2.add(right.mul(a2));
      FloatVector a3 = FloatVector.broadcast(FLOATS, a[i + 3]);
      left3 = left3.add(left.mul(a3));
      right3 = right3.add(right.mul(a3));
    }
    left0.intoArray(out, at);
    right0.intoArray(out, at + LANES);
    left1.intoArray(out, at + TILE);
    right1.intoArray(out, at + TILE + LANES);
    left2.intoArray(out, at + 2 * TILE);
    right2.intoArray(out, at + 2 * TILE + LANES);
    left3.intoArray(out, at + 3 * TILE);
    right3.intoArray(out, at + 3 * TILE + LANES);
  }

  @Override
  public void manhattan(float[][] windows, int rows, int depth, float[] shapelets, float[] out) {
    for (int row = 0; row < rows; row += ROW_GROUP) {
      for (int lane = 0; lane < TILE; lane += 2 * LANES) {
        manhattanRows(windows, row, depth, shapelets, lane, out);
      }
    }
  }

  private static void manhattanRows(
      float[][] windows, int row, int depth, float[] shapelets, int lane, float[] out) {
    FloatVector left0 = FloatVector.zero(FLOATS);
    FloatVector right0 = left0;
    FloatVector left1 = left0;
    FloatVector right1 = left0;
    FloatVector left2 = left0;
    FloatVector right2 = left0;
    FloatVector left3 = left0;
    FloatVector right3 = left0;
    for (int k = 0; k != depth; k++) {
      FloatVector left = FloatVector.fromArray(FLOATS, shapelets, k * TILE + lane);
      FloatVector right = FloatVector.fromArray(FLOATS, shapelets, k * TILE + lane + LANES);
      float[] window = windows[k];
      FloatVector x0 = FloatVector.broadcast(FLOATS, window[row]);
      left0 = left0.add(left.sub(x0).abs());
      right0 = right0.add(right.sub(x0).abs());
      FloatVector x1 = FloatVector.broadcast(FLOATS, window[row + 1]);
      left1 = left1.add(left.sub(x1).abs());
      right1 = right1.add(right.sub(x1).abs());
      FloatVector x2 = FloatVector.broadcast(FLOATS, window[row + 2]);
      left2 = left2.add(left.sub(x2).abs());
      right2 = right2.add(right.sub(x2).abs());
      FloatVector x3 = FloatVector.broadcast(FLOATS, window[row + 3]);
      left3 = left3.add(left.sub(x3).abs());
      right3 = right3.add(right.sub(x3).abs());
    }
    int at = row * TILE + lane;
    left0.intoArray(out, at);
    right0.intoArray(out, at + LANES);
    left1.intoArray(out, at + TILE);
    right1.intoArray(out, at + TILE + LANES);
    left2.intoArray(out, at + 2 * TILE);
    right2.intoArray(out, at + 2 * TILE + LANES);
    left3.intoArray(out, at + 3 * TILE);
    right3.intoArray(out, at + 3 * TILE + LANES);
  }

  @Override
  public void poolAbove(float[] responses, int rows, float[] biases, int biasStart, int[] out) {
    for (int lane = 0; lane < TILE; lane += LANES) {
      poolLanesAbove(responses, rows, biases, biasStart, lane, out);
    }
  }

  private static void poolLanesAbove(
      float[] responses, int rows, float[] biases, int biasStart, int lane, int[] out) {
    FloatVector bias = FloatVector.fromArray(FLOATS, biases, biasStart + lane);
    IntVector count = IntVector.zero(INTS);
    IntVector run = count;
    IntVector longest = count;
    IntVector fromEnd = count;
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int at = lane, end = lane + rows * TILE; at != end; at += TILE) {
      IntVector gap = bias.sub(FloatVector.fromArray(FLOATS, responses, at)).reinterpretAsInts();
      IntVector above = gap.lanewise(ASHR, 31);
      count = count.sub(above);
      run = run.sub(above).and(above);
      longest = longest.max(run);
      fromEnd = fromEnd.add(count);
      sum = sum.add(gap.and(above).reinterpretAsFloats());
    }
    count.intoArray(out, lane);
    longest.intoArray(out, TILE + lane);
    fromEnd.intoArray(out, 2 * TILE + lane);
    sum.reinterpretAsInts().intoArray(out, 3 * TILE + lane);
  }

  @Override
  public void poolNearest(float[] distances, int rows, float[] thresholds, int[] out) {
    for (int lane = 0; lane < TILE; lane += LANES) {
      poolLanesNearest(distances, rows, thresholds, lane, out);
    }
  }

  private static void poolLanesNearest(
      float[] distances, int rows, float[] thresholds, int lane, int[] out) {
    IntVector threshold = FloatVector.fromArray(FLOATS, thresholds, lane).reinterpretAsInts();
    IntVector least = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    IntVector place = IntVector.zero(INTS);
    IntVector count = place;
    for (int row = 0; row != rows; row++) {
      IntVector distance =
          FloatVector.fromArray(FLOATS, distances, row * TILE + lane).reinterpretAsInts();
      place = place.max(distance.sub(least).lanewise(ASHR, 31).and(IntVector.broadcast(INTS, row)));
      least = least.min(distance);
      count = count.sub(distance.sub(threshold).lanewise(ASHR, 31));
    }
    least.intoArray(out, lane);
    place.intoArray(out, TILE + lane);
    count.intoArray(out, 2 * TILE + lane);
  }

  @Override
  public void compete(float[] responses, int stride, int rows, float[] totals) {
    for (int at = 0; at < rows * TILE; at += LANES) {
      competeInLanes(responses, at, stride, totals);
    }
  }

  private static void competeInLanes(float[] responses, int first, int stride, float[] totals) {
    int end = first + RIVALS * stride;
    // With a negative number's other bits flipped, numbers are ordered as ints, which is quicker.
    IntVector high = IntVector.broadcast(INTS, Integer.MIN_VALUE);
    IntVector low = IntVector.broadcast(INTS, Integer.MAX_VALUE);
    for (int at = first; at != end; at += stride) {
      IntVector bits = FloatVector.fromArray(FLOATS, responses, at).reinterpretAsInts();
      IntVector ordered = bits.lanewise(XOR, bits.lanewise(ASHR, 31).lanewise(LSHR, 1));
      high = high.max(ordered);
      low = low.min(ordered);
    }
    FloatVector greatest =
        high.lanewise(XOR, high.lanewise(ASHR, 31).lanewise(LSHR, 1)).reinterpretAsFloats();
    FloatVector least =
        low.lanewise(XOR, low.lanewise(ASHR, 31).lanewise(LSHR, 1)).reinterpretAsFloats();
    IntVector one = IntVector.broadcast(INTS, Float.floatToRawIntBits(1));
    for (int at = first, total = first % TILE; at != end; at += stride, total += 2 * TILE) {
      FloatVector response = FloatVector.fromArray(FLOATS, responses, at);
      IntVector bits = response.reinterpretAsInts();
      IntVector loses = response.sub(greatest).reinterpretAsInts().lanewise(ASHR, 31);
      FloatVector won = bits.sub(bits.and(loses)).reinterpretAsFloats();
      FloatVector.fromArray(FLOATS, totals, total).add(won).intoArray(totals, total);
      IntVector exceeds = least.sub(response).reinterpretAsInts().lanewise(ASHR, 31);
      FloatVector lowest = one.sub(one.and(exceeds)).reinterpretAsFloats();
      FloatVector.fromArray(FLOATS, totals, total + TILE)
          .add(lowest)
          .intoArray(totals, total + TILE);
    }
  }
}
