package org.proximityforest.distances.generator;

/** The source of one kernel: a recurrence with a power, in one arithmetic. */
record KernelSource(Arithmetic arithmetic, Recurrence recurrence, Power power) {
  private static final String CLASS =
      """
      package org.proximityforest.distances.internal.kernels;

      %s
      /** Generated from Recurrence.%s and Power.%s. */
      final class %s extends %s {
        %s

        %4$s() {
          super(%s);
        }

        @Override
        public void advance(Grid grid, int top, int from, int to) {
          if (from > to) {
            return;
          }
          %s[] memory = ((%sGrid) grid).memory;
          double constant = grid.constant;
          double gamma = grid.gamma;
          int edge = grid.padding + Grid.EDGE * LANES;
          int xs = grid.padding + (grid.xs + top) * LANES;
          int ys = grid.padding + grid.ys * LANES;
          int row = grid.padding + grid.row * LANES;
          int offsets = grid.padding + (grid.offsets - top) * LANES;
      %s  }
      %s}
      """;

  private static final String CELL_METHOD =
      """

        @Override
        public double cell(double x, double previousX, double y, double previousY, double diagonal,
            double up, double left, double offsetValue, double constant, double gamma) {
      %s  }
      """;

  private static final int BALLAST_STEPS = 60;

  /** The most operations that can follow the ballast; see {@code Kernel.BALLAST}. */
  private static final int MOST_AFTER_BALLAST = 78;

  // With != the JIT does not unroll or split the loop, which would only slow its compilation.
  private static final String LOOP =
      "for (int j = from * LANES, end = (to + 1) * LANES; j != end; j += LANES)";

  boolean exists() {
    return recurrence.takes(power)
        && switch (arithmetic) {
          case FLOAT_LANES -> recurrence.isScreened(power);
          case DOUBLE_SCREEN -> recurrence.isScreenedInDoubles(power);
          default -> true;
        };
  }

  String className() {
    return arithmetic.prefix + "_" + recurrence + "_" + power;
  }

  String text() {
    boolean scalar = arithmetic == Arithmetic.SCALAR;
    int ballastRows = rowsAfterBallast();
    return CLASS.formatted(
        arithmetic.imports(),
        recurrence,
        power,
        className(),
        scalar ? "ScalarKernel" : "Kernel",
        arithmetic.constants(),
        ballastRows == rows() ? rows() : "BALLAST ? " + ballastRows + " : " + rows(),
        arithmetic.element(),
        arithmetic.real,
        ballast() + strips(ballastRows),
        scalar ? CELL_METHOD.formatted(singleCell()) : "");
  }

  private int rows() {
    return arithmetic.isScreen() ? recurrence.rows : Math.min(recurrence.rows, power.rows);
  }

  /** Returns the most rows that fit after the ballast, or the usual number if not even one does. */
  private int rowsAfterBallast() {
    for (int rows = rows(); rows > 0 && arithmetic != Arithmetic.SCALAR; rows--) {
      if (strip(rows).operations() <= MOST_AFTER_BALLAST) {
        return rows;
      }
    }
    return rows();
  }

  private String strips(int ballastRows) {
    String full = strip(rows()).withLoop(LOOP);
    return ballastRows == rows()
        ? full
        : "    if (BALLAST) {\n%s    } else {\n%s    }\n"
            .formatted(strip(ballastRows).withLoop(LOOP).indent(2), full.indent(2));
  }

  /** Returns useless additions; see {@code Kernel.BALLAST}. */
  private String ballast() {
    if (arithmetic == Arithmetic.SCALAR) {
      return "";
    }
    String step = "  ballast = " + arithmetic.exactly("ballast.add(ballast)", false) + ";\n";
    return "if (BALLAST) {\n  %s ballast = %s;\n%s}"
        .formatted(
            arithmetic.type(false),
            arithmetic.exactly(arithmetic.broadcast("0"), false),
            step.repeat(BALLAST_STEPS))
        .indent(4);
  }

  /** Computes a strip column by column; the column to the left stays in registers. */
  private Code strip(int rows) {
    Code code = new Code(arithmetic);
    // A cell that ends in a minimum is next used in a sum, and the other way round.
    boolean carryBits =
        Operation.MIN.isOnBits(arithmetic) && !namedCell(new Code(arithmetic)).isBits();
    Code.Carried[] previous = new Code.Carried[rows + 1];
    for (int r = 0; r <= rows; r++) {
      previous[r] = code.carry("left" + r, code.view(code.load(slot("edge", r), false), carryBits));
    }
    Value[] column = new Value[rows + 1];
    column[0] = code.load("row + j", true);
    for (int r = 0; r < rows; r++) {
      column[r + 1] =
          recurrence.of(
              new Cell(
                  power,
                  r,
                  code.load(slot("xs", r), false),
                  code.load(slot("xs", r - 1), false),
                  code.load("ys + j", true),
                  code.load(slot("ys + j", -1), true),
                  previous[r].value(),
                  column[r],
                  previous[r + 1].value(),
                  code.load(slot("offsets + j", -r), true),
                  code.number("constant")));
    }
    code.store(column[rows], "row + j");
    for (int r = 0; r <= rows; r++) {
      code.assign(previous[r], column[r]);
      code.storeAfterLoop(previous[r], slot("edge", r));
    }
    Value closestCall = code.closestCall();
    if (closestCall != null) {
      String slot = "grid.padding + Grid.CLOSEST_CALLS * LANES";
      Code.Carried soFar = code.carry("closestCall", code.view(code.load(slot, false), true));
      code.assign(soFar, soFar.value().min(closestCall));
      code.storeAfterLoop(soFar, slot);
    }
    return code;
  }

  private String singleCell() {
    Code code = new Code(arithmetic);
    return code.returning(namedCell(code));
  }

  private Value namedCell(Code code) {
    return recurrence.of(
        new Cell(
            power,
            0,
            code.number("x"),
            code.number("previousX"),
            code.number("y"),
            code.number("previousY"),
            code.number("diagonal"),
            code.number("up"),
            code.number("left"),
            code.number("offsetValue"),
            code.number("constant")));
  }

  private static String slot(String start, int slots) {
    return slots == 0 ? start : start + (slots < 0 ? " - " : " + ") + Math.abs(slots) + " * LANES";
  }
}
