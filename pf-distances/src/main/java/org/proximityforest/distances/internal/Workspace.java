package org.proximityforest.distances.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thread's scratch memory, and its choice of kernel. Ask for a batch before each run, as a
 * faster one may have become ready. Series must not change between entering a batch and {@link
 * #forget()}.
 */
public final class Workspace implements AutoCloseable {

  private final VectorMode mode;
  private final CancellationCheck check = new CancellationCheck();
  private final Batch scalar = new Batch(new ScalarGrid(), check);
  private final Map<Lanes, Batch> vectorBatches = new EnumMap<>(Lanes.class);
  private double[][] buffers = {};
  private long bufferBytes;
  private boolean borrowed;

  public Workspace(VectorMode mode) {
    this.mode = mode;
  }

  /** Returns a workspace for a part of a job, which must not be used once it is closed. */
  public static Workspace borrow(JobControl job) {
    Workspace workspace = SpareWorkspaces.take();
    workspace.check.start(job);
    workspace.borrowed = true;
    return workspace;
  }

  /** Returns an array that is reused for as long as the lengths asked of its slot stay the same. */
  public double[] buffer(int slot, int length) {
    if (slot >= buffers.length) {
      buffers = Arrays.copyOf(buffers, slot + 1);
    }
    if (buffers[slot] == null || buffers[slot].length != length) {
      bufferBytes +=
          (long) Double.BYTES * (length - (buffers[slot] == null ? 0 : buffers[slot].length));
      buffers[slot] = new double[length];
    }
    return buffers[slot];
  }

  /** Returns a batch of one lane, which gives exact distances. */
  public Batch scalar(Measure measure) {
    return scalar.openExact(measure, Kernels.SCALAR.get(measure));
  }

  /** Returns the fastest batch that gives exact distances, for series about this long. */
  public Batch exact(Measure measure, int length) {
    return exact(measure, length, /* mainWork= */ false);
  }

  private Batch exact(Measure measure, int length, boolean mainWork) {
    Kernel kernel = usable(Kernels.DOUBLE_LANES, measure, length, mainWork);
    return kernel == null ? scalar(measure) : batchOf(Lanes.DOUBLE).openExact(measure, kernel);
  }

  /**
   * Returns the fastest batch that gives tight bounds on distances, for series up to this long and
   * this far from 0.
   */
  public Batch screen(Measure measure, int length, double magnitude) {
    if (!Tolerance.exists(measure, magnitude, length)) {
      return exact(measure, length, /* mainWork= */ true);
    }
    Kernel kernel = usable(Kernels.FLOAT_LANES, measure, length, /* mainWork= */ true);
    return kernel == null
        ? scalar(measure)
        : batchOf(Lanes.FLOAT).openScreen(measure, kernel, magnitude, length);
  }

  private @Nullable Kernel usable(
      Kernels<VectorKernel> kernels, Measure measure, int length, boolean mainWork) {
    if (mode == VectorMode.OFF) {
      return null;
    }
    VectorKernel slot = kernels.get(measure);
    Kernel kernel = mode == VectorMode.ALWAYS ? slot.load() : slot.ifCompiled();
    if (kernel == null) {
      long cells =
          (long) length * Math.min(length, 2 * measure.band(length, length) + Kernel.MAX_ROWS);
      WarmUp.noteDemand(slot, cells, check.job(), mainWork);
      kernel = slot.ifCompiled();
    }
    return kernel;
  }

  private Batch batchOf(Lanes lanes) {
    return vectorBatches.computeIfAbsent(lanes, wanted -> new Batch(wanted.newGrid(), check));
  }

  long bytes() {
    return bufferBytes + scalar.bytes() + bytes(Lanes.DOUBLE) + bytes(Lanes.FLOAT);
  }

  private long bytes(Lanes lanes) {
    Batch batch = vectorBatches.get(lanes);
    return batch == null ? 0 : batch.bytes();
  }

  @Override
  public void close() {
    forget();
    if (borrowed) {
      borrowed = false;
      check.start(JobControl.OF_CALLER);
      SpareWorkspaces.keep(this);
    }
  }

  /** Lets go of the series, which may then change. */
  public void forget() {
    scalar.forget();
    forget(Lanes.DOUBLE);
    forget(Lanes.FLOAT);
  }

  private void forget(Lanes lanes) {
    Batch batch = vectorBatches.get(lanes);
    if (batch != null) {
      batch.forget();
    }
  }
}
