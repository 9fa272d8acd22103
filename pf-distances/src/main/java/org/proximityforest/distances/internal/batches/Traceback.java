package org.proximityforest.distances.internal.batches;

import java.util.Arrays;
import org.proximityforest.distances.internal.jobs.CancellationCheck;
import org.proximityforest.distances.internal.kernels.Kernels;
import org.proximityforest.distances.internal.kernels.ScalarKernel;
import org.proximityforest.distances.internal.measures.Measure;

/** Finds a cheapest path through a measure's matrix, using one byte for each cell of the band. */
public final class Traceback {
  /** Receives the steps of a path, last first. */
  public interface StepSink {
    /**
     * Positions count from 0. A step that leaves a series where it was has {@code moves…} false.
     */
    void step(int i, int j, boolean movesX, boolean movesY, double cost);
  }

  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final byte MOVES_X = 1;
  private static final byte MOVES_Y = 2;
  private static final byte MOVES_BOTH = MOVES_X | MOVES_Y;

  private final Measure measure;
  private final ScalarKernel kernel;
  private final double[] x;
  private final double[] y;
  private final int band;
  private final double[] offsetValues;

  private Traceback(Measure measure, double[] x, double[] y) {
    this.measure = measure;
    this.kernel = Kernels.SCALAR.get(measure);
    this.x = withStart(x);
    this.y = withStart(y);
    // A path between LCSS matches may have to step just outside the window.
    this.band = measure.band(x.length, y.length) + 1;
    this.offsetValues = new double[band + 1];
    Arrays.setAll(offsetValues, offset -> measure.offsetValue(offset, x.length, y.length));
  }

  public static void run(Measure measure, double[] x, double[] y, StepSink sink) {
    new Traceback(measure, x, y).trace(sink);
  }

  private double[] withStart(double[] values) {
    int start = 1 + measure.border();
    double[] padded = new double[start + values.length];
    Arrays.fill(padded, 0, start, measure.border() * measure.constant());
    System.arraycopy(values, 0, padded, start, values.length);
    return padded;
  }

  private void trace(StepSink sink) {
    byte[][] moves = cheapestMoves();
    int border = measure.border();
    for (int i = x.length - 1, j = y.length - 1; i > border || j > border; ) {
      byte move = moves[i][j - firstColumn(i)];
      boolean movesX = (move & MOVES_X) != 0;
      boolean movesY = (move & MOVES_Y) != 0;
      sink.step(i - 1 - border, j - 1 - border, movesX, movesY, via(move, i, j, 0));
      i -= movesX ? 1 : 0;
      j -= movesY ? 1 : 0;
    }
  }

  private byte[][] cheapestMoves() {
    byte[][] moves = new byte[x.length][];
    double[] row = new double[y.length];
    Arrays.fill(row, 1, row.length, INFINITY);
    CancellationCheck check = new CancellationCheck();
    for (int i = 1; i < x.length; i++) {
      int first = firstColumn(i);
      int last = Math.min(y.length - 1, i + band);
      moves[i] = new byte[last - first + 1];
      check.count(moves[i].length);
      double diagonal = row[first - 1];
      row[first - 1] = INFINITY;
      for (int j = first; j <= last; j++) {
        double both = via(MOVES_BOTH, i, j, diagonal);
        double down = via(MOVES_X, i, j, row[j]);
        double right = via(MOVES_Y, i, j, row[j - 1]);
        diagonal = row[j];
        row[j] = Math.min(both, Math.min(down, right));
        moves[i][j - first] = row[j] == both ? MOVES_BOTH : row[j] == down ? MOVES_X : MOVES_Y;
      }
    }
    return moves;
  }

  private int firstColumn(int i) {
    return Math.max(1, i - band);
  }

  /** Returns the value of cell (i, j) if one move were the only way into it. */
  private double via(byte move, int i, int j, double before) {
    return kernel.cell(
        x[i],
        x[i - 1],
        y[j],
        y[j - 1],
        move == MOVES_BOTH ? before : INFINITY,
        move == MOVES_X ? before : INFINITY,
        move == MOVES_Y ? before : INFINITY,
        offsetValues[Math.abs(i - j)],
        measure.constant(),
        measure.gamma());
  }
}
