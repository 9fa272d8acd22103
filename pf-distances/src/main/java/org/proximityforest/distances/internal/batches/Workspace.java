package org.proximityforest.distances.internal.batches;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.jobs.CancellationCheck;
import org.proximityforest.distances.internal.jobs.JobControl;
import org.proximityforest.distances.internal.kernels.Kernel;
import org.proximityforest.distances.internal.kernels.Kernels;
import org.proximityforest.distances.internal.kernels.Lanes;
import org.proximityforest.distances.internal.kernels.ScalarGrid;
import org.proximityforest.distances.internal.kernels.VectorKernel;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.kernels.WarmUp;
import org.proximityforest.distances.internal.measures.Measure;

/**
 * One thread's scratch memory, and its choice of kernel. Ask for a batch before each run, as a
 * faster one may have become ready. Series must not change between entering a batch and {@link
 * #forget()}.
 */
public final class Workspace implements AutoCloseable {

  private final VectorMode mode;
  private final BiFunction<Lanes, Measure, VectorKernel<Kernel>> kernels;
  private final CancellationCheck check = new CancellationCheck();
  private final Batch scalar = new Batch(new ScalarGrid(), check);
  private final Map<Lanes, Batch> vectorBatches = new EnumMap<>(Lanes.class);
  private final List<Batch> batches = new ArrayList<>(List.of(scalar));
  private double[][] buffers = {};
  private long bufferBytes;
  private boolean borrowed;

  public Workspace(VectorMode mode) {
    this(mode, Kernels::vector, JobControl.OF_CALLER);
  }

  Workspace(
      VectorMode mode, BiFunction<Lanes, Measure, VectorKernel<Kernel>> kernels, JobControl job) {
    this.mode = mode;
    this.kernels = kernels;
    check.start(job);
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
    Kernel kernel = usable(Lanes.DOUBLE, measure, length, /* mainWork= */ false);
    return kernel == null ? scalar(measure) : batchOf(Lanes.DOUBLE).openExact(measure, kernel);
  }

  /** Returns the fastest batch that gives tight bounds on the distances of such series. */
  public Batch screen(Measure measure, Extent extent) {
    Lanes lanes = Tolerance.lanesFor(measure, extent);
    Kernel kernel = usable(lanes, measure, extent.length(), /* mainWork= */ true);
    return kernel == null
        ? scalar(measure)
        : batchOf(lanes).openScreen(measure, kernel, lanes, extent);
  }

  /**
   * In a long job, starts to compile the kernel that {@link #screen} will want, and does not wait.
   */
  public void expectScreen(Measure measure, Extent extent) {
    if (mode == VectorMode.AUTO && check.job().isLong()) {
      WarmUp.request(kernels.apply(Tolerance.lanesFor(measure, extent), measure));
    }
  }

  private @Nullable Kernel usable(Lanes lanes, Measure measure, int length, boolean mainWork) {
    if (mode == VectorMode.OFF) {
      return null;
    }
    VectorKernel<Kernel> slot = kernels.apply(lanes, measure);
    Kernel kernel = mode == VectorMode.ALWAYS ? slot.load() : slot.ifCompiled();
    if (kernel == null) {
      long cells =
          (long) length * Math.min(length, 2 * measure.band(length, length) + Kernel.MAX_ROWS);
      return WarmUp.noteDemand(slot, cells, check.job(), mainWork);
    }
    return kernel;
  }

  private Batch batchOf(Lanes lanes) {
    Batch batch = vectorBatches.get(lanes);
    if (batch == null) {
      batch = new Batch(lanes.newGrid(), check);
      vectorBatches.put(lanes, batch);
      batches.add(batch);
    }
    return batch;
  }

  long bytes() {
    long bytes = bufferBytes;
    for (Batch batch : batches) {
      bytes += batch.bytes();
    }
    return bytes;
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
    for (Batch batch : batches) {
      batch.forget();
    }
  }
}
