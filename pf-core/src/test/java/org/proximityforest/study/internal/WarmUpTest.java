package org.proximityforest.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.distances.CustomDistance;
import org.proximityforest.model.Execution;

public class WarmUpTest {
  private static final List<Integer> LENGTHS_MET = new CopyOnWriteArrayList<>();

  /** Notes each new length that it meets, and can compare only the archive's. */
  public static final class Recording implements CustomDistance {
    @Override
    public String name() {
      return "recording";
    }

    @Override
    public double between(double[] x, double[] y, double draw) {
      if (!LENGTHS_MET.contains(x.length)) {
        LENGTHS_MET.add(x.length);
      }
      return x.length == 2 ? Math.abs(x[0] - y[0]) : Double.NaN;
    }
  }

  @Test
  void aClassifierFirstMeetsOtherDataAndMayFailOnIt(@TempDir Path archive, @TempDir Path results)
      throws IOException {
    for (String half : List.of("TRAIN", "TEST")) {
      Files.writeString(archive.resolve("Little_" + half + ".tsv"), "a\t0\t1\nb\t8\t9\n".repeat(2));
    }
    var classifiers = ClassifierList.parse(List.of("nn-ed,pf:measures=recording"), Map.of());
    Study study = new Study(archive, List.of(), false, classifiers, 1, 0);
    RunningTest.Log log = new RunningTest.Log();

    try (Plan plan = Plan.of(study, results, ReadOptions.defaults(), Execution.onThreads(1), log)) {
      LocalRunner.run(List.of(plan), ReadOptions.defaults(), Execution.onThreads(1), log);
    }

    assertThat(LENGTHS_MET).hasSize(2).endsWith(2);
    assertThat(log.failures).isEmpty();
  }
}
