package org.proximityforest.forest.internal.hybrid.kernels;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.kernels.VectorSupport;

/**
 * Chooses between the scalar kernels and the vector ones, which are far slower until the JIT has
 * compiled them and far faster after. Results are the same either way.
 */
public final class KernelChoice {
  private static final FeatureKernels SCALAR = new ScalarFeatureKernels();

  /** The scalar time below which a process is over before compiling could pay. */
  private static final double WORTH_COMPILING_NANOS = 4e8;

  /** The share of its scalar time that a job may spend waiting, so that it never loses much. */
  private static final double WAITING_SHARE = 0.25;

  private static final double LONGEST_WAIT_NANOS = 1e9;

  private static final DoubleAdder demand = new DoubleAdder();
  private static final AtomicBoolean started = new AtomicBoolean();

  /** Whether kernels have been asked for since the probe last looked. */
  private static final AtomicBoolean asked = new AtomicBoolean();

  private static volatile FeatureKernels current = SCALAR;

  private KernelChoice() {}

  /** Returns the fastest kernels that are ready. Ask often, as faster ones may become so. */
  public static FeatureKernels current() {
    if (!asked.get()) {
      asked.set(true);
    }
    return current;
  }

  /** Announces work that would take the scalar kernels about so long. */
  public static void expect(double nanos) {
    demand.add(nanos);
    boolean always = VectorMode.CURRENT == VectorMode.ALWAYS;
    boolean worthIt = always || demand.sum() >= WORTH_COMPILING_NANOS;
    if (!worthIt || VectorSupport.bits() == 0 || started.getAndSet(true)) {
      return;
    }
    if (always) {
      current = vector();
      return;
    }
    Thread thread = new Thread(KernelChoice::compile, "proximity-forest-warm-up");
    thread.setDaemon(true);
    thread.start();
    try {
      // Waiting beats working: scalar code would fill the compiler's queue ahead of the kernels.
      TimeUnit.NANOSECONDS.timedJoin(
          thread, (long) Math.min(LONGEST_WAIT_NANOS, WAITING_SHARE * nanos));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void compile() {
    FeatureKernels vector = vector();
    VectorSupport.setFeaturesScalar(true);
    if (new KernelProbe(vector, System::nanoTime).awaitCompiled(() -> asked.getAndSet(false))) {
      current = vector;
      VectorSupport.setFeaturesScalar(false);
    } else {
      // The next job tries again.
      started.set(false);
    }
  }

  static FeatureKernels vector() {
    // On the module path, a module reads only what it requires, and this one is optional.
    ModuleLayer.boot()
        .findModule("jdk.incubator.vector")
        .ifPresent(KernelChoice.class.getModule()::addReads);
    return VectorFeatureKernels.create();
  }
}
