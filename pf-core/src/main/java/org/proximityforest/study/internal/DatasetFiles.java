package org.proximityforest.study.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;

/** A dataset's name and the paths of its two files. */
public record DatasetFiles(String name, String train, String test) implements Serializable {
  /** Reads both files. */
  public Split read(ReadOptions options) throws IOException {
    Dataset training = Datasets.read(Path.of(train), options);
    ReadOptions likeTraining =
        options.expecting(training.shape(), training.classes()).remembering(training.reading());
    return new Split(training, Datasets.read(Path.of(test), likeTraining)).withChannelsAlike();
  }
}
