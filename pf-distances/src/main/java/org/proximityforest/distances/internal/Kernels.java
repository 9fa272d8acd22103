package org.proximityforest.distances.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** One value for each generated kernel of an arithmetic, made when it is first needed. */
final class Kernels<T> {
  private static final int EXPONENTS = Exponent.values().length;

  static final Kernels<ScalarKernel> SCALAR =
      new Kernels<>(name -> instantiate("Scalar" + name, ScalarKernel.class));
  static final Kernels<VectorKernel> DOUBLE_LANES =
      new Kernels<>(name -> new VectorKernel(Lanes.DOUBLE, name));
  static final Kernels<VectorKernel> FLOAT_LANES =
      new Kernels<>(name -> new VectorKernel(Lanes.FLOAT, name));

  private final Function<String, T> factory;
  private final AtomicReferenceArray<T> made =
      new AtomicReferenceArray<>(Kind.values().length * EXPONENTS);

  private Kernels(Function<String, T> factory) {
    this.factory = factory;
  }

  @SuppressWarnings("EnumOrdinal") // The index is never stored.
  T get(Measure measure) {
    Exponent exponent = Exponent.of(measure.gamma());
    int index = measure.kind().ordinal() * EXPONENTS + exponent.ordinal();
    if (made.get(index) == null) {
      made.compareAndSet(index, null, factory.apply("_" + measure.kind() + "_" + exponent));
    }
    return made.get(index);
  }

  static <T> T instantiate(String simpleName, Class<T> type) {
    try {
      return Class.forName(Kernels.class.getPackageName() + "." + simpleName)
          .asSubclass(type)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load the generated class " + simpleName, e);
    }
  }
}
