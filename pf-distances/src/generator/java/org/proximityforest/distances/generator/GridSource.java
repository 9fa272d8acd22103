package org.proximityforest.distances.generator;

/**
 * The source of a grid's few operations on whole slots, in a vector arithmetic. Each returns at
 * once if it has nothing to do, which {@code GridDrill} relies on.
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
        public int startStrip(int from, int last) {
          if (from > last + 1) {
            return from;
          }
          %3$sVector cutoffs = %5$s;
          int first = from - 1;
          for (int at = index(row + first); first != last; at += LANES, first++) {
            if (MASKS.cast(%6$s.compare(VectorOperators.LE, cutoffs)).anyTrue()) {
              break;
            }
          }
          first = Math.max(first, from);
          int at = index(row + first - 1);
          %6$s.intoArray(memory, index(EDGE));
          %3$sVector infinity = %9$s;
          for (int r = 1; r <= Kernel.MAX_ROWS; r++) {
            infinity.intoArray(memory, index(EDGE) + r * LANES);
          }
          return first;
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
        public void load(int slot, long lanes, double[][] series) {
          while (lanes != 0) {
            int lane = Long.numberOfTrailingZeros(lanes);
            int start = index(slot) + lane;
            if ((lanes >>> lane & 15) == 15
                && loadFour(start, series[lane], series[lane + 1], series[lane + 2], series[lane + 3])) {
              lanes ^= 15L << lane;
            } else {
              loadOne(start, series[lane]);
              lanes ^= 1L << lane;
            }
          }
        }

        private void loadOne(int start, double[] values) {
          %8$s[] memory = this.memory;
          for (int i = 0; i < values.length; i++) {
            memory[start + i * LANES] = (%8$s) values[i];
          }
        }

        /** Writes to one cache line are quickest in a row. Returns false if the lengths differ. */
        private boolean loadFour(int start, double[] a, double[] b, double[] c, double[] d) {
          if (b.length != a.length || c.length != a.length || d.length != a.length) {
            return false;
          }
          %8$s[] memory = this.memory;
          for (int i = 0; i < a.length; i++) {
            memory[start + i * LANES] = (%8$s) a[i];
            memory[start + i * LANES + 1] = (%8$s) b[i];
            memory[start + i * LANES + 2] = (%8$s) c[i];
            memory[start + i * LANES + 3] = (%8$s) d[i];
          }
          return true;
        }

        @Override
        public void broadcast(int slot, long lanes, double[] values) {
          if (lanes == 0) {
            return;
          }
          %8$s[] memory = this.memory;
          int at = index(MARKS);
          for (int lane = 0; lane != LANES; lane++) {
            memory[at + lane] = (int) (lanes >>> lane) & 1;
          }
          VectorMask<%3$s> marked = MASKS.cast(%6$s.compare(VectorOperators.GT, %10$s));
          at = index(slot);
          for (int i = 0; i != values.length; i++, at += LANES) {
            double value = values[i];
            NUMBERS.cast(%6$s.blend(%7$s, marked)).intoArray(memory, at);
          }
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
        arithmetic.element(),
        arithmetic.exactly(arithmetic.broadcast("Double.POSITIVE_INFINITY"), false),
        arithmetic.exactly(arithmetic.broadcast("0"), false));
  }
}
