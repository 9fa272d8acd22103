package org.proximityforest.distances.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;

/** One value for each generated kernel of an arithmetic, made when it is first needed. */
final class Kernels<T> {
  private static final int EXPONENTS = Exponent.values().length;

  static final Kernels<ScalarKernel> SCALAR = new Kernels<>(ScalarKernels::create);
  static final Kernels<VectorKernel> DOUBLE_LANES =
      new Kernels<>((kind, exponent) -> new VectorKernel(Lanes.DOUBLE, kind, exponent));
  static final Kernels<VectorKernel> FLOAT_LANES =
      new Kernels<>((kind, exponent) -> new VectorKernel(Lanes.FLOAT, kind, exponent));

  private final BiFunction<Kind, Exponent, T> factory;
  private final AtomicReferenceArray<T> made =
      new AtomicReferenceArray<>(Kind.values().length * EXPONENTS);

  private Kernels(BiFunction<Kind, Exponent, T> factory) {
    this.factory = factory;
  }

  @SuppressWarnings("EnumOrdinal") // The index is never stored.
  T get(Measure measure) {
    Exponent exponent = Exponent.of(measure.gamma());
    int index = measure.kind().ordinal() * EXPONENTS + exponent.ordinal();
    if (made.get(index) == null) {
      made.compareAndSet(index, null, factory.apply(measure.kind(), exponent));
    }
    return made.get(index);
  }
}
