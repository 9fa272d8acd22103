package org.proximityforest.forest.internal.hybrid.features;

import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.internal.random.RandomStream;

/** The training series from which features take their biases and shapelets. */
public final class Examples {
  final InputScale scale;

  private final FeatureInput[] inputs;
  private final int[] classOf;

  /** The channels that features may read. */
  private final int[] channels;

  private final List<Examples> alternatives;

  /**
   * Takes series that are in the order of their classes.
   *
   * @param preferred the channels that deserve more than their share of the features, if any
   */
  public Examples(InputScale scale, FeatureInput[] inputs, int[] classOf, int[] preferred) {
    this(scale, inputs, classOf, IntStream.range(0, scale.channels()).toArray(), preferred);
  }

  private Examples(
      InputScale scale, FeatureInput[] inputs, int[] classOf, int[] channels, int[] preferred) {
    this.scale = scale;
    this.inputs = inputs;
    this.classOf = classOf;
    this.channels = channels;
    alternatives =
        preferred.length == 0
            ? List.of(this)
            : List.of(this, new Examples(scale, inputs, classOf, preferred, new int[0]));
  }

  /** Returns these examples and, if some channels are preferred, the same with those alone. */
  List<Examples> alternatives() {
    return alternatives;
  }

  /** Returns the channels that features may read, in random order. */
  int[] shuffledChannels(RandomStream random) {
    int[] shuffled = channels.clone();
    random.shuffle(shuffled);
    return shuffled;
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
