package org.proximityforest.distances.internal.kernels;

/** Calls of some vector code, on no real data, that lead the JIT to compile it. */
public interface Drill {

  /** Makes one round of calls, for the JIT to count. */
  void repeat();

  /** Returns the rounds after which the JIT has counted enough. */
  int eagerRounds();

  /**
   * Runs all of the code once, and itself allocates nothing. Turns of odd and even number should
   * take different branches, or the code would soon be compiled again.
   */
  void probe(int turn);
}
