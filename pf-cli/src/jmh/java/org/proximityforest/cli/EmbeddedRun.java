package org.proximityforest.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.proximityforest.data.Datasets;
import org.proximityforest.forest.ProximityForest;

/** A program that embeds the library, to be timed without the launcher's options. */
public final class EmbeddedRun {
  private EmbeddedRun() {}

  /** Trains and tests PF⁺ on the dataset in a folder. */
  public static void main(String[] args) throws IOException {
    Path dataset = Path.of(args[0]);
    ProximityForest.plus()
        .fit(Datasets.read(Contestants.file(dataset, "TRAIN")))
        .predict(Datasets.read(Contestants.file(dataset, "TEST")).series());
  }

  static Finished inNewJvm(Path dataset) throws IOException, InterruptedException {
    return Finished.run(
        Map.of(),
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "--add-modules=jdk.incubator.vector",
        "-cp",
        System.getProperty("java.class.path"),
        EmbeddedRun.class.getName(),
        dataset);
  }
}
