package org.proximityforest.distances.generator;

import java.util.List;
import java.util.stream.Collectors;

/** The source of the class through which the library finds the kernels of one arithmetic. */
record IndexSource(Arithmetic arithmetic, List<KernelSource> kernels) {
  private static final String CLASS =
      """
      package org.proximityforest.distances.internal.kernels;

      import org.proximityforest.distances.internal.measures.Exponent;
      import org.proximityforest.distances.internal.measures.Kind;

      /** Generated from IndexSource. A class is loaded only when it is asked for. */
      final class %s {
        static boolean has(Kind kind, Exponent exponent) {
          return %s;
        }

        static %s create(Kind kind, Exponent exponent) {
      %s    throw new IllegalArgumentException(kind + " has no kernel for the exponent " + exponent);
        }

        static Grid newGrid() {
          return new %s();
        }
      }
      """;

  String className() {
    return arithmetic.prefix + "Kernels";
  }

  String text() {
    boolean scalar = arithmetic == Arithmetic.SCALAR;
    return CLASS.formatted(
        className(),
        kernels.stream().map(IndexSource::condition).collect(Collectors.joining("\n        || ")),
        scalar ? "ScalarKernel" : "Kernel",
        kernels.stream().map(IndexSource::creation).collect(Collectors.joining()),
        scalar ? "ScalarGrid" : new GridSource(arithmetic).className());
  }

  private static String condition(KernelSource kernel) {
    return "kind == Kind.%s && exponent == Exponent.%s"
        .formatted(kernel.recurrence(), kernel.power());
  }

  private static String creation(KernelSource kernel) {
    return "    if (%s) return new %s();\n".formatted(condition(kernel), kernel.className());
  }
}
