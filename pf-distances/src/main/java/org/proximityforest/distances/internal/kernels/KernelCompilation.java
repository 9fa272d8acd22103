package org.proximityforest.distances.internal.kernels;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/**
 * Has the JIT compile vector code, and tells when that is done. Until then every vector is an
 * object, and afterwards none is. So the sign is that the code allocates nothing, which holds
 * however slow or busy the processor is.
 */
final class KernelCompilation {

  /** What a JVM that does not count its threads' bytes answers. */
  static final long UNCOUNTED = -1;

  private static final int PROBES = 4;
  private static final long PAUSE_NANOS = 2_000_000;

  /** Where bytes are not counted, code is taken for compiled after so many pauses. */
  private static final int PAUSES_ON_TRUST = 500;

  private final LongSupplier allocated;
  private final Duration patience;

  KernelCompilation() {
    this(KernelCompilation::allocatedByThread, Duration.ofSeconds(15));
  }

  KernelCompilation(LongSupplier allocated, Duration patience) {
    this.allocated = allocated;
    this.patience = patience;
  }

  /** Returns whether to use the code. Any that goes on allocating would lose to scalar code. */
  boolean await(List<Drill> drills) {
    List<Drill> left = new ArrayList<>(drills);
    long start = System.nanoTime();
    for (int round = 0; ; round++) {
      long roundStart = System.nanoTime();
      boolean eager = false;
      for (int i = left.size() - 1; i >= 0; i--) {
        Drill drill = left.get(i);
        if (isCompiled(drill, round)) {
          left.remove(i);
        } else {
          drill.repeat();
          eager |= round < drill.eagerRounds();
        }
      }
      long now = System.nanoTime();
      if (left.isEmpty() || now - start > patience.toNanos()) {
        return left.isEmpty();
      } else if (!eager) {
        // The JIT has taken the code up, and now needs the core.
        LockSupport.parkNanos(PAUSE_NANOS + now - roundStart);
      }
    }
  }

  private boolean isCompiled(Drill drill, int round) {
    long before = allocated.getAsLong();
    for (int probe = 0; probe < PROBES; probe++) {
      drill.probe(round + probe);
      if (allocated.getAsLong() != before) {
        return false;
      }
    }
    return before != UNCOUNTED || round >= drill.eagerRounds() + PAUSES_ON_TRUST;
  }

  static long allocatedByThread() {
    return Threads.ALLOCATED.getAsLong();
  }

  /** Loaded on first use, and so in the background. */
  private static final class Threads {
    static final LongSupplier ALLOCATED = counter();

    private static LongSupplier counter() {
      try {
        if (ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
            && threads.isThreadAllocatedMemorySupported()) {
          return threads::getCurrentThreadAllocatedBytes;
        }
        return () -> UNCOUNTED;
      } catch (LinkageError withoutTheModule) {
        return () -> UNCOUNTED;
      }
    }
  }
}
