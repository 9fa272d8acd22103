package org.proximityforest.distances.internal.batches;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.proximityforest.distances.internal.kernels.Kernels;
import org.proximityforest.distances.internal.kernels.Lanes;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.testing.RandomSeries;

/**
 * Times whole matrices: the cutoff is out of reach and there is no window, so nothing is pruned.
 * DDTW and DWDTW are DTW and WDTW on other values, and direct alignment is DTW on a narrow band.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class KernelBenchmark {
  static final int PAIRS = 16;

  @Param("256")
  public int length;

  @Param({
    "DTW 1/2", "DTW 2/3", "DTW 1", "DTW 3/2", "DTW 2", "WDTW 1/2", "WDTW 2/3", "WDTW 1", "WDTW 3/2",
    "WDTW 2", "ADTW 1/2", "ADTW 2/3", "ADTW 1", "ADTW 3/2", "ADTW 2", "ERP 1/2", "ERP 2/3", "ERP 1",
    "ERP 3/2", "ERP 2", "LCSS 1", "MSM 1", "TWE 2", "DTW 3"
  })
  public String kernel;

  /** A measure that has no screen runs its exact vector kernel for "screen". */
  @Param({"scalar", "vector", "screen"})
  public String path;

  private final double[][] series = new double[2 * PAIRS][];
  private Workspace workspace;
  private Measure measure;
  private Extent extent;

  @Setup
  public void prepare() {
    String[] words = kernel.split("[ /]", -1);
    double gamma =
        Double.parseDouble(words[1]) / (words.length > 2 ? Double.parseDouble(words[2]) : 1);
    measure = new Measure(Kind.valueOf(words[0]), gamma, Measure.NO_WINDOW, 0.05, 0);
    Random random = new Random(1);
    Arrays.setAll(series, i -> RandomSeries.walk(random, length));
    workspace = new Workspace(path.equals("scalar") ? VectorMode.OFF : VectorMode.ALWAYS);
    extent = new Extent(length, 100, 100, false);
    if (!path.equals("scalar")) {
      Lanes lanes = path.equals("screen") ? Tolerance.lanesFor(measure, extent) : Lanes.DOUBLE;
      Kernels.vector(lanes, measure).compile();
    }
  }

  @Benchmark
  public double matrices() {
    // LCSS takes a cutoff of 1 or more as no cutoff, and would look for its own.
    double cutoff = measure.kind() == Kind.LCSS ? 0.9999 : 1e30;
    double sum = 0;
    for (int pair = 0; pair < PAIRS; ) {
      Batch batch =
          path.equals("screen")
              ? workspace.screen(measure, extent)
              : workspace.exact(measure, length);
      for (int lane = 0; lane < batch.lanes(); lane++, pair++) {
        batch.set(lane, series[pair], series[PAIRS + pair], cutoff);
      }
      batch.run(batch.lanes());
      sum += batch.lower(0);
    }
    workspace.close();
    return sum;
  }
}
