package org.proximityforest.distances.internal.batches;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.proximityforest.distances.internal.kernels.VectorMode;

/**
 * Keeps workspaces for their next use. A thread-local would let a server's thread hold on to this
 * library's class loader, and to the memory of the longest series that it ever measured.
 */
final class SpareWorkspaces {
  /** A larger one is let go: beside the work done in it, making it again costs nothing. */
  private static final long LARGEST_BYTES = 4 << 20;

  private static final int SLOTS = 2 * Runtime.getRuntime().availableProcessors() + 1;

  /** Gives each slot a cache line of its own. */
  private static final int STRIDE = 16;

  private static final AtomicReferenceArray<@Nullable Workspace> SPARE =
      new AtomicReferenceArray<>(SLOTS * STRIDE);

  private SpareWorkspaces() {}

  /** Looks first where this thread last left one, since that is likely still in its cache. */
  static Workspace take() {
    for (int tried = 0, slot = home(); tried < SLOTS; tried++, slot = (slot + 1) % SLOTS) {
      Workspace spare = SPARE.get(slot * STRIDE);
      if (spare != null && SPARE.compareAndSet(slot * STRIDE, spare, null)) {
        return spare;
      }
    }
    return new Workspace(VectorMode.CURRENT);
  }

  static void keep(Workspace workspace) {
    boolean done = workspace.bytes() > LARGEST_BYTES;
    for (int tried = 0, slot = home(); !done && tried < SLOTS; tried++, slot = (slot + 1) % SLOTS) {
      done = SPARE.compareAndSet(slot * STRIDE, null, workspace);
    }
  }

  private static int home() {
    return Math.floorMod(Thread.currentThread().hashCode(), SLOTS);
  }
}
