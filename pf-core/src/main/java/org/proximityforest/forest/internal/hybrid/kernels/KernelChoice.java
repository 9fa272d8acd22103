package org.proximityforest.forest.internal.hybrid.kernels;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;
import org.proximityforest.distances.internal.kernels.VectorKernel;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.kernels.VectorSupport;
import org.proximityforest.distances.internal.kernels.WarmUp;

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

  /** About the work that a caller does with one choice, in the cells of a distance. */
  private static final long CELLS_PER_CHOICE = 10_000;

  private static final VectorKernel<FeatureKernels> VECTOR =
      new VectorKernel<>("the hybrid's features", KernelChoice::vector, FeatureDrill::allOf);

  private static final DoubleAdder demand = new DoubleAdder();
  private static final AtomicBoolean wanted = new AtomicBoolean();

  private KernelChoice() {}

  /** Returns the fastest kernels that are ready. Ask often, as faster ones may become so. */
  public static FeatureKernels current() {
    FeatureKernels kernels = VECTOR.ifCompiled();
    if (kernels == null && wanted.get()) {
      if (VectorMode.CURRENT == VectorMode.ALWAYS) {
        kernels = VECTOR.load();
      } else {
        VECTOR.noteScalarWork(CELLS_PER_CHOICE);
        WarmUp.request(VECTOR);
      }
    }
    return kernels == null ? SCALAR : kernels;
  }

  /** Announces work that would take the scalar kernels about so long. */
  public static void expect(double nanos) {
    demand.add(nanos);
    boolean always = VectorMode.CURRENT == VectorMode.ALWAYS;
    boolean worthIt = always || demand.sum() >= WORTH_COMPILING_NANOS;
    if (worthIt && VectorSupport.bits() > 0 && !wanted.getAndSet(true) && !always) {
      WarmUp.request(VECTOR);
      // Waiting beats working: scalar code would fill the compiler's queue ahead of the kernels.
      VECTOR.awaitSettled((long) Math.min(LONGEST_WAIT_NANOS, WAITING_SHARE * nanos));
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
