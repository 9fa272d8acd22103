package org.proximityforest.study.internal;

import java.io.Serializable;
import java.util.List;
import org.proximityforest.Classifiers;
import org.proximityforest.data.DataException;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;

/**
 * One classifier on one resample of one dataset. It holds only text and numbers, and can run
 * wherever the data can be read.
 *
 * @param digest identifies the data that the job was planned for
 * @param seconds the processor time that it is expected to take
 */
public record Job(
    DatasetFiles files,
    String digest,
    double noise,
    int resample,
    Contender classifier,
    double seconds)
    implements Serializable {

  /**
   * Trains and tests, and returns the text of the results file.
   *
   * @param data what {@link #files} hold
   * @throws DataException if the data cannot be used, or has changed since planning
   */
  public String run(Split data, Execution execution) {
    if (!data.digest().toString().equals(digest)) {
      throw new DataException("its files changed during the run");
    }
    Split split = Noise.add(noise, data).resample(resample);
    double trainingShare = split.trainingShare();
    var trainer = Classifiers.trainer(classifier.specification());

    CpuMeter meter = new CpuMeter();
    Execution metered = meter.watch(execution);
    Classifier model = trainer.fit(split.train(), Progress.stage(metered, 0, trainingShare));
    long trainMillis = meter.lapMillis();
    List<Prediction> predictions =
        model.predict(split.test().series(), Progress.stage(metered, trainingShare, 1));
    long testMillis = meter.lapMillis();

    return ResultFile.format(
        this,
        split,
        new ResultFile.Outcome(predictions, model.measureCounts(), trainMillis, testMillis));
  }
}
