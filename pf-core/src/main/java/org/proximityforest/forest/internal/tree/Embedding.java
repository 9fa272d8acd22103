package org.proximityforest.forest.internal.tree;

import java.util.Arrays;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;

/**
 * A series as a vector: the sketch of its features, then the views' mean score for each class. The
 * scores part the known classes, and the sketch keeps all else apart, such as unknown ones.
 */
final class Embedding {
  /**
   * The scores' weight, which puts two classes a little further apart than two usual sketches. More
   * clusters the known classes better, and unknown ones worse.
   */
  private static final double WEIGHT = 3;

  private Embedding() {}

  static float[] of(float[] sketch, float[] scores, ViewLayout layout) {
    ClassCodes codes = layout.codes();
    float[] mean = new float[codes.dimensions];
    for (int at = 0; at < scores.length; at++) {
      mean[at % codes.dimensions] += scores[at] / layout.kinds().size();
    }
    double[] agreements = new double[codes.classes];
    double centre = 0;
    for (int c = 0; c < codes.classes; c++) {
      agreements[c] = codes.agreement(c, mean, 0);
      centre += agreements[c] / codes.classes;
    }
    // Where many classes share the dimensions, each dimension shows in many scores.
    double repeats = codes.classes <= 2 ? 1 : (double) codes.classes / codes.dimensions;
    double scale = WEIGHT * 2 / codes.lead() / Math.sqrt(repeats);
    float[] embedding = Arrays.copyOf(sketch, sketch.length + codes.classes);
    for (int c = 0; c < codes.classes; c++) {
      embedding[sketch.length + c] = (float) (scale * (agreements[c] - centre));
    }
    return embedding;
  }
}
