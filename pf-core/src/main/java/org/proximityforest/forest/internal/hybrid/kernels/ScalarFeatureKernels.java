package org.proximityforest.forest.internal.hybrid.kernels;

/** The kernels in plain Java. */
final class ScalarFeatureKernels implements FeatureKernels {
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
      for (int lane = 0; lane < TILE; lane++) {
        int at = outStart + row * TILE + lane;
        float sum0 = add ? out[at] : 0;
        float sum1 = add ? out[at + TILE] : 0;
        float sum2 = add ? out[at + 2 * TILE] : 0;
        float sum3 = add ? out[at + 3 * TILE] : 0;
        for (int k = 0, i = start + row; k < depth; k++, i += depthStep) {
          float factor = b[bStart + k * TILE + lane];
          sum0 += factor * a[i];
          sum1 += factor * a[i + 1];
          sum2 += factor * a[i + 2];
          sum3 += factor * a[i + 3];
        }
        out[at] = sum0;
        out[at + TILE] = sum1;
        out[at + 2 * TILE] = sum2;
        out[at + 3 * TILE] = sum3;
      }
    }
  }

  @Override
  public void manhattan(float[][] windows, int rows, int depth, float[] shapelets, float[] out) {
    for (int row = 0; row < rows; row += ROW_GROUP) {
      for (int lane = 0; lane < TILE; lane++) {
        float sum0 = 0;
        float sum1 = 0;
        float sum2 = 0;
        float sum3 = 0;
        for (int k = 0; k < depth; k++) {
          float value = shapelets[k * TILE + lane];
          float[] window = windows[k];
          sum0 += Math.abs(value - window[row]);
          sum1 += Math.abs(value - window[row + 1]);
          sum2 += Math.abs(value - window[row + 2]);
          sum3 += Math.abs(value - window[row + 3]);
        }
        int at = row * TILE + lane;
        out[at] = sum0;
        out[at + TILE] = sum1;
        out[at + 2 * TILE] = sum2;
        out[at + 3 * TILE] = sum3;
      }
    }
  }

  @Override
  public void normalise(float[][] windows, int first, int depth, int count) {
    for (int at = 0; at != count; at++) {
      float sum = 0;
      for (int k = first; k != first + depth; k++) {
        sum += windows[k][at];
      }
      float mean = sum * (1f / depth);
      float squares = 0;
      for (int k = first; k != first + depth; k++) {
        float centred = windows[k][at] - mean;
        squares += centred * centred;
      }
      float scale = FeatureKernels.scale(squares, depth);
      for (int k = first; k != first + depth; k++) {
        windows[k][at] = (windows[k][at] - mean) * scale;
      }
    }
  }

  @Override
  public void squaredDistances(
      float[] points, int count, int depth, float[] from, int start, float[] out) {
    for (int lane = 0; lane != count; lane++) {
      float sum = 0;
      for (int k = 0; k != depth; k++) {
        float gap = points[k * TILE + lane] - from[start + k];
        sum += gap * gap;
      }
      out[lane] = sum;
    }
  }

  @Override
  public void poolAbove(float[] responses, int rows, float[] biases, int biasStart, int[] out) {
    for (int lane = 0; lane < TILE; lane++) {
      float bias = biases[biasStart + lane];
      int count = 0;
      int run = 0;
      int longest = 0;
      int fromEnd = 0;
      float sum = 0;
      for (int row = 0; row < rows; row++) {
        // The sign as a mask, since a branch here would be taken at random.
        int gap = Float.floatToRawIntBits(bias - responses[row * TILE + lane]);
        int above = gap >> 31;
        count -= above;
        run = (run - above) & above;
        longest = Math.max(longest, run);
        fromEnd += count;
        sum += Float.intBitsToFloat(gap & above);
      }
      out[lane] = count;
      out[TILE + lane] = longest;
      out[2 * TILE + lane] = fromEnd;
      out[3 * TILE + lane] = Float.floatToRawIntBits(sum);
    }
  }

  @Override
  public void poolNearest(float[] distances, int rows, float[] thresholds, int[] out) {
    for (int lane = 0; lane < TILE; lane++) {
      int threshold = Float.floatToRawIntBits(thresholds[lane]);
      int least = Integer.MAX_VALUE;
      int place = 0;
      int count = 0;
      for (int row = 0; row < rows; row++) {
        // Numbers that are not negative are ordered as their bits are.
        int distance = Float.floatToRawIntBits(distances[row * TILE + lane]);
        if (distance < least) {
          least = distance;
          place = row;
        }
        count -= (distance - threshold) >> 31;
      }
      out[lane] = least;
      out[TILE + lane] = place;
      out[2 * TILE + lane] = count;
    }
  }

  @Override
  public void compete(float[] responses, int stride, int rows, float[] totals) {
    for (int at = 0; at < rows * TILE; at++) {
      float greatest = responses[at];
      float least = greatest;
      for (int rival = 1; rival < RIVALS; rival++) {
        greatest = Math.max(greatest, responses[at + rival * stride]);
        least = Math.min(least, responses[at + rival * stride]);
      }
      for (int rival = 0; rival < RIVALS; rival++) {
        float response = responses[at + rival * stride];
        int total = 2 * rival * TILE + at % TILE;
        totals[total] += response == greatest ? response : 0;
        totals[total + TILE] += response == least ? 1 : 0;
      }
    }
  }
}
