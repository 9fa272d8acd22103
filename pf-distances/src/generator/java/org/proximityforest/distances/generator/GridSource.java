package org.proximityforest.distances.generator;

/**
 * The source of a grid's few operations on whole slots, in a vector arithmetic. Each returns at
 * once if it has nothing to do, which {@code KernelCompilation} relies on.
 */
record GridSource(Arithmetic arithmetic) {
  private static final String CLASS =
      """
      package org.proximityforest.distances.internal.kernels;

      %1$s
      /** Generated from GridSource. */
      final class %2$s extends %3$sGrid {
        %4$s

        %2$s() {
          super(LANES);
        }

        @Override
        public int firstLive(int from, int to) {
          if (from > to) {
            return from;
          }
          %3$sVector cutoffs = %5$s;
          int slot = from;
          for (int at = index(from), end = index(to + 1); at != end; at += LANES, slot++) {
            if (MASKS.cast(%6$s.compare(VectorOperators.LE, cutoffs)).anyTrue()) {
              break;
            }
          }
          return slot;
        }

        @Override
        public int lastLive(int from, int to) {
          if (from > to) {
            return to;
          }
          %3$sVector cutoffs = %5$s;
          int slot = to;
          for (int at = index(to), end = index(from - 1); at != end; at -= LANES, slot--) {
            if (MASKS.cast(%6$s.compare(VectorOperators.LE, cutoffs)).anyTrue()) {
              break;
            }
          }
          return slot;
        }

        @Override
        public void load(int slot, int lane, double[] values) {
          %8$s[] memory = this.memory;
          int start = index(slot) + lane;
          for (int i = 0; i < values.length; i++) {
            memory[start + i * LANES] = (%8$s) values[i];
          }
        }

        @Override
        public void copy(int fromSlot, int toSlot) {
          if (fromSlot == toSlot) {
            return;
          }
          int at = index(fromSlot);
          %6$s.intoArray(memory, index(toSlot));
        }

        @Override
        public void fill(int from, int to, double value) {
          if (from > to) {
            return;
          }
          %3$sVector values = %7$s;
          for (int at = index(from), end = index(to + 1); at != end; at += LANES) {
            values.intoArray(memory, at);
          }
        }
      }
      """;

  String className() {
    return arithmetic.real + "VectorGrid";
  }

  String text() {
    return CLASS.formatted(
        arithmetic.imports(),
        className(),
        arithmetic.real,
        arithmetic.constants(),
        arithmetic.exactly(arithmetic.load("index(CUTOFFS)"), false),
        arithmetic.exactly(arithmetic.load("at"), false),
        arithmetic.exactly(arithmetic.broadcast("value"), false),
        arithmetic.element());
  }
}
