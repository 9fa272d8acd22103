package org.proximityforest.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;

/**
 * The Java side of pf-python/benchmarks/overhead.py. For each line of input it makes one call, and
 * prints its seconds. It takes a training file, a test file and a number of threads.
 */
public final class WarmCalls {
  private WarmCalls() {}

  public static void main(String[] args) throws IOException {
    Dataset train = Datasets.read(Path.of(args[0]));
    Dataset test = Datasets.read(Path.of(args[1]));
    Execution execution = Execution.onThreads(Integer.parseInt(args[2]));
    BufferedReader calls = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Classifier model = null;
    for (String call = calls.readLine(); call != null; call = calls.readLine()) {
      long start = System.nanoTime();
      if (call.equals("one") && model != null) {
        model.probabilities(test.series().subList(0, 1), execution);
      } else {
        model = Classifiers.trainer(call).fit(train, execution);
        model.probabilities(test.series(), execution);
      }
      System.out.println((System.nanoTime() - start) / 1e9);
    }
  }
}
