package org.proximityforest.neighbour;

import java.util.Arrays;
import java.util.List;
import org.proximityforest.data.Dataset;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.preprocessing.Underflow;

/** The prepared training series in their order, each with its class. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record References(Preparer preparer, List<String> classes, Signal[] signals, int[] classOf) {
  static References of(Dataset data, NeighbourSettings settings) {
    Preparer preparer = settings.preparer(DataForm.of(data));
    int[] classOf = new int[data.size()];
    Arrays.setAll(classOf, data::classIndex);
    Signal[] signals = preparer.prepare(data.series(), 0);
    Underflow.check(signals, preparer.maxGamma());
    return new References(preparer, data.classes(), signals, classOf);
  }

  int size() {
    return signals.length;
  }

  /**
   * Returns about how many cells it takes to compare one series with all these, within a window.
   */
  double cells(int window) {
    double length = preparer.shape().maxLength();
    return length * Math.min(length, 2.0 * window + 1) * preparer.shape().channels() * size();
  }
}
