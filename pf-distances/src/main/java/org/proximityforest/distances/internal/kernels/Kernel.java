package org.proximityforest.distances.internal.kernels;

/** The inner loop of one recurrence and power. Implementations are generated during the build. */
public abstract class Kernel {
  /** The most that {@link #rows} can be. */
  public static final int MAX_ROWS = 4;

  /**
   * Whether vector kernels start with additions whose result is unused, which the JIT removes.
   *
   * <p>JDK 17's compiler changes its way of inlining once a method passes 18,000 nodes. If that
   * happens in the middle of a reinterpretation, it is not intrinsified, and the kernel allocates
   * and runs ten times slower. The ballast takes the method past that point harmlessly, but
   * lengthens compilation by a third. {@code -XX:MaxTrivialSize=20} also cures the fault, so the
   * launcher passes that instead.
   *
   * <p>The compiler changes its way again at 44,000 nodes, some 80 to 85 operations after the
   * ballast, depending on what it has seen run. A kernel that could get that far computes fewer
   * rows.
   */
  static final boolean BALLAST = !Jit.TUNED && Runtime.version().feature() < 25;

  /** The height of a strip. */
  public final int rows;

  Kernel(int rows) {
    this.rows = rows;
  }

  /**
   * Computes columns {@code from} to {@code to} of the strip whose first row is {@code top}.
   *
   * <p>The grid's row holds the row above the strip, and receives the strip's last row. The grid's
   * edge holds column {@code from − 1}, starting at the row above, and receives column {@code to}.
   * With no columns it returns at once, which {@link GridDrill} relies on.
   */
  public abstract void advance(Grid grid, int top, int from, int to);
}
