package org.proximityforest.distances.internal.kernels;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import org.proximityforest.distances.internal.measures.Exponent;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;

/** One value for each generated kernel of an arithmetic, made when it is first needed. */
public final class Kernels<T> {
  private static final int EXPONENTS = Exponent.values().length;

  public static final Kernels<ScalarKernel> SCALAR = new Kernels<>(ScalarKernels::create);
  private static final Map<Lanes, Kernels<VectorKernel<Kernel>>> VECTOR =
      new EnumMap<>(Lanes.class);

  static {
    for (Lanes lanes : Lanes.values()) {
      VECTOR.put(lanes, new Kernels<>((kind, exponent) -> VectorKernel.of(lanes, kind, exponent)));
    }
  }

  private final BiFunction<Kind, Exponent, T> factory;
  private final AtomicReferenceArray<T> made =
      new AtomicReferenceArray<>(Kind.values().length * EXPONENTS);

  private Kernels(BiFunction<Kind, Exponent, T> factory) {
    this.factory = factory;
  }

  public static VectorKernel<Kernel> vector(Lanes lanes, Measure measure) {
    return requireNonNull(VECTOR.get(lanes)).get(measure);
  }

  @SuppressWarnings("EnumOrdinal") // The index is never stored.
  public T get(Measure measure) {
    Exponent exponent = Exponent.of(measure.gamma());
    int index = measure.kind().ordinal() * EXPONENTS + exponent.ordinal();
    if (made.get(index) == null) {
      made.compareAndSet(index, null, factory.apply(measure.kind(), exponent));
    }
    return made.get(index);
  }
}
