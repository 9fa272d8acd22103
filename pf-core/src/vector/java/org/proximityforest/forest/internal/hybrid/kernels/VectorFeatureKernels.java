package org.proximityforest.forest.internal.hybrid.kernels;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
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

  // The JIT can lose the exact class of a vector that a loop carries, and then allocates it for the
  // life of the process. A cast to one of these tells it the class, and costs nothing.
  private static final Class<? extends FloatVector> AS_FLOATS =
      FLOATS.vectorType().asSubclass(FloatVector.class);
  private static final Class<? extends IntVector> AS_INTS =
      INTS.vectorType().asSubclass(IntVector.class);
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
      left0 = AS_FLOATS.cast(left0).add(left.mul(a0));
      right0 = AS_FLOATS.cast(right0).add(right.mul(a0));
      FloatVector a1 = FloatVector.broadcast(FLOATS, a[i + 1]);
      left1 = AS_FLOATS.cast(left1).add(left.mul(a1));
      right1 = AS_FLOATS.cast(right1).add(right.mul(a1));
      FloatVector a2 = FloatVector.broadcast(FLOATS, a[i + 2]);
      left2 = AS_FLOATS.cast(left2).add(left.mul(a2));
      right2 = AS_FLOATS.cast(right2).add(right.mul(a2));
      FloatVector a3 = FloatVector.broadcast(FLOATS, a[i + 3]);
      left3 = AS_FLOATS.cast(left3).add(left.mul(a3));
      right3 = AS_FLOATS.cast(right3).add(right.mul(a3));
    }
    AS_FLOATS.cast(left0).intoArray(out, at);
    AS_FLOATS.cast(right0).intoArray(out, at + LANES);
    AS_FLOATS.cast(left1).intoArray(out, at + TILE);
    AS_FLOATS.cast(right1).intoArray(out, at + TILE + LANES);
    AS_FLOATS.cast(left2).intoArray(out, at + 2 * TILE);
    AS_FLOATS.cast(right2).intoArray(out, at + 2 * TILE + LANES);
    AS_FLOATS.cast(left3).intoArray(out, at + 3 * TILE);
    AS_FLOATS.cast(right3).intoArray(out, at + 3 * TILE + LANES);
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
      left0 = AS_FLOATS.cast(left0).add(left.sub(x0).abs());
      right0 = AS_FLOATS.cast(right0).add(right.sub(x0).abs());
      FloatVector x1 = FloatVector.broadcast(FLOATS, window[row + 1]);
      left1 = AS_FLOATS.cast(left1).add(left.sub(x1).abs());
      right1 = AS_FLOATS.cast(right1).add(right.sub(x1).abs());
      FloatVector x2 = FloatVector.broadcast(FLOATS, window[row + 2]);
      left2 = AS_FLOATS.cast(left2).add(left.sub(x2).abs());
      right2 = AS_FLOATS.cast(right2).add(right.sub(x2).abs());
      FloatVector x3 = FloatVector.broadcast(FLOATS, window[row + 3]);
      left3 = AS_FLOATS.cast(left3).add(left.sub(x3).abs());
      right3 = AS_FLOATS.cast(right3).add(right.sub(x3).abs());
    }
    int at = row * TILE + lane;
    AS_FLOATS.cast(left0).intoArray(out, at);
    AS_FLOATS.cast(right0).intoArray(out, at + LANES);
    AS_FLOATS.cast(left1).intoArray(out, at + TILE);
    AS_FLOATS.cast(right1).intoArray(out, at + TILE + LANES);
    AS_FLOATS.cast(left2).intoArray(out, at + 2 * TILE);
    AS_FLOATS.cast(right2).intoArray(out, at + 2 * TILE + LANES);
    AS_FLOATS.cast(left3).intoArray(out, at + 3 * TILE);
    AS_FLOATS.cast(right3).intoArray(out, at + 3 * TILE + LANES);
  }

  @Override
  public void normalise(float[][] windows, int first, int depth, int count) {
    for (int at = 0; at < count; at += LANES) {
      normaliseLanes(windows, first, first + depth, at);
    }
  }

  private static void normaliseLanes(float[][] windows, int first, int end, int at) {
    FloatVector zero = FloatVector.zero(FLOATS);
    FloatVector sum = zero;
    for (int k = first; k != end; k++) {
      sum = AS_FLOATS.cast(sum).add(FloatVector.fromArray(FLOATS, windows[k], at));
    }
    FloatVector mean = AS_FLOATS.cast(sum).mul(FloatVector.broadcast(FLOATS, 1f / (end - first)));
    FloatVector squares = zero;
    for (int k = first; k != end; k++) {
      FloatVector centred = FloatVector.fromArray(FLOATS, windows[k], at).sub(mean);
      squares = AS_FLOATS.cast(squares).add(centred.mul(centred));
    }
    squares = AS_FLOATS.cast(squares);
    FloatVector root = FloatVector.broadcast(FLOATS, (float) (end - first)).div(squares).sqrt();
    FloatVector flat = FloatVector.broadcast(FLOATS, FLAT * (end - first));
    FloatVector scale = zero.blend(root, squares.compare(GT, flat));
    for (int k = first; k != end; k++) {
      FloatVector.fromArray(FLOATS, windows[k], at).sub(mean).mul(scale).intoArray(windows[k], at);
    }
  }

  @Override
  public void squaredDistances(
      float[] points, int count, int depth, float[] from, int start, float[] out) {
    for (int lane = 0; lane < count; lane += LANES) {
      squaresInLanes(points, lane, depth, from, start, out);
    }
  }

  private static void squaresInLanes(
      float[] points, int lane, int depth, float[] from, int start, float[] out) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int k = 0; k != depth; k++) {
      FloatVector gap =
          FloatVector.fromArray(FLOATS, points, k * TILE + lane)
              .sub(FloatVector.broadcast(FLOATS, from[start + k]));
      sum = AS_FLOATS.cast(sum).add(gap.mul(gap));
    }
    AS_FLOATS.cast(sum).intoArray(out, lane);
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
      count = AS_INTS.cast(count).sub(above);
      run = AS_INTS.cast(run).sub(above).and(above);
      longest = AS_INTS.cast(longest).max(run);
      fromEnd = AS_INTS.cast(fromEnd).add(count);
      sum = AS_FLOATS.cast(sum).add(gap.and(above).reinterpretAsFloats());
    }
    AS_INTS.cast(count).intoArray(out, lane);
    AS_INTS.cast(longest).intoArray(out, TILE + lane);
    AS_INTS.cast(fromEnd).intoArray(out, 2 * TILE + lane);
    AS_FLOATS.cast(sum).reinterpretAsInts().intoArray(out, 3 * TILE + lane);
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
      least = AS_INTS.cast(least);
      place =
          AS_INTS
              .cast(place)
              .max(distance.sub(least).lanewise(ASHR, 31).and(IntVector.broadcast(INTS, row)));
      least = least.min(distance);
      count = AS_INTS.cast(count).sub(distance.sub(threshold).lanewise(ASHR, 31));
    }
    AS_INTS.cast(least).intoArray(out, lane);
    AS_INTS.cast(place).intoArray(out, TILE + lane);
    AS_INTS.cast(count).intoArray(out, 2 * TILE + lane);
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
      high = AS_INTS.cast(high).max(ordered);
      low = AS_INTS.cast(low).min(ordered);
    }
    high = AS_INTS.cast(high);
    low = AS_INTS.cast(low);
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
