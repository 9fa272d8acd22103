package org.proximityforest.cli.jobs;

import java.util.function.Supplier;

/** A result, and the wall-clock time that it took. */
public record Timed<T>(T result, double seconds) {
  static <T> Timed<T> run(Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    return new Timed<>(result, (System.nanoTime() - start) / 1e9);
  }
}
