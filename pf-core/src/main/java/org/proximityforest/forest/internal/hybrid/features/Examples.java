package org.proximityforest.forest.internal.hybrid.features;

import org.proximityforest.internal.random.RandomStream;

/** The training series from which features take their biases and shapelets. */
public final class Examples {
  final InputScale scale;

  private final FeatureInput[] inputs;
  private final int[] classOf;

  /** Takes series that are in the order of their classes. */
  public Examples(InputScale scale, FeatureInput[] inputs, int[] classOf) {
    this.scale = scale;
    this.inputs = inputs;
    this.classOf = classOf;
  }

  FeatureInput get(int index) {
    return inputs[index];
  }

  int draw(RandomStream random) {
    return random.nextInt(inputs.length);
  }

  /** Returns another series of the same class, or the same one if it is alone. */
  int drawClassmate(int index, RandomStream random) {
    int first = index;
    int end = index + 1;
    while (first > 0 && classOf[first - 1] == classOf[index]) {
      first--;
    }
    while (end < classOf.length && classOf[end] == classOf[index]) {
      end++;
    }
    int size = end - first;
    return size == 1 ? index : first + (index - first + 1 + random.nextInt(size - 1)) % size;
  }
}
