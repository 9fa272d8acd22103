package org.proximityforest.forest.internal.hybrid.features;

import java.io.IOException;
import java.util.Arrays;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/**
 * How often a series has each word, as in BOSS (Schäfer, 2015). A window's word has a letter for
 * each of its first Fourier values, which are cut at quantiles of the training data. The features
 * are the roots of the words' shares, so they have unit length.
 *
 * @param letters how many of the Fourier values make a word
 * @param count the number of features. If there are more words, they share the features by a hash,
 *     and a run of one word counts once
 * @param cuts for each letter, the same number of thresholds
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record WordFeatures(SlidingFourier fourier, int letters, int count, float[] cuts)
    implements Features {
  private static final int LONG_CUTS = 3;
  private static final int MOST_FEATURES = 1024;

  /** The windows that set the cuts, and how many of them come from one series. */
  static final int SAMPLES = 256;

  private static final int SAMPLED_WINDOWS = 16;

  /** The golden ratio's share of 2³², which spreads neighbouring words far apart. */
  private static final int HASH = 0x9e3779b9;

  /** Draws words of 8 letters from an alphabet of 2. */
  static WordFeatures drawShort(
      Representation representation, double spread, Examples examples, RandomStream random) {
    SlidingFourier fourier = SlidingFourier.draw(representation, spread, examples, random);
    int letters = SlidingFourier.VALUES;
    return new WordFeatures(
        fourier, letters, 1 << letters, cuts(fourier, letters, 1, examples, random));
  }

  /** Draws words of 6 or 8 letters from an alphabet of 4. */
  static WordFeatures drawLong(
      Representation representation, double spread, Examples examples, RandomStream random) {
    SlidingFourier fourier = SlidingFourier.draw(representation, spread, examples, random);
    int letters = SlidingFourier.VALUES - 2 * random.nextInt(2);
    // A short series has few words, and so needs few features to keep them apart.
    int count = Math.min(MOST_FEATURES, 2 * Integer.highestOneBit(examples.scale.length));
    return new WordFeatures(
        fourier, letters, count, cuts(fourier, letters, LONG_CUTS, examples, random));
  }

  private static float[] cuts(
      SlidingFourier fourier,
      int letters,
      int cutsOfLetter,
      Examples examples,
      RandomStream random) {
    float[][] samples = new float[letters][SAMPLES];
    Scratch scratch = new Scratch(examples.scale);
    for (int i = 0; i < samples[0].length; ) {
      int windows = fourier.transform(examples.get(examples.draw(random)), scratch);
      for (int end = i + SAMPLED_WINDOWS; i < end; i++) {
        int at = random.nextInt(windows) * SlidingFourier.VALUES;
        for (int letter = 0; letter < letters; letter++) {
          samples[letter][i] = scratch.tile[at + letter];
        }
      }
    }
    float[] cuts = new float[letters * cutsOfLetter];
    for (int letter = 0; letter < letters; letter++) {
      int[] order = scratch.sort.steps(samples[letter]);
      for (int cut = 0; cut < cutsOfLetter; cut++) {
        cuts[letter * cutsOfLetter + cut] =
            samples[letter][order[(cut + 1) * SAMPLES / (cutsOfLetter + 1)]];
      }
    }
    return cuts;
  }

  @Override
  public void compute(FeatureInput input, FeatureKernels kernels, Scratch scratch, float[] out) {
    int windows = fourier.transform(input, scratch);
    Arrays.fill(out, 0, count, 0);
    int total =
        cuts.length == letters
            ? countShort(scratch.tile, windows, out)
            : countLong(scratch.tile, windows, out);
    roots(out, 1f / total);
  }

  private int countShort(float[] values, int windows, float[] counts) {
    for (int at = 0; at < windows * SlidingFourier.VALUES; at += SlidingFourier.VALUES) {
      int word = 0;
      for (int letter = 0; letter < SlidingFourier.VALUES; letter++) {
        word = 2 * word + above(values[at + letter], cuts[letter]);
      }
      counts[word]++;
    }
    return windows;
  }

  private int countLong(float[] values, int windows, float[] counts) {
    int shift = Integer.numberOfLeadingZeros(count) + 1;
    int total = 0;
    int previous = -1;
    for (int at = 0; at < windows * SlidingFourier.VALUES; at += SlidingFourier.VALUES) {
      int word = 0;
      for (int letter = 0, cut = 0; letter != letters; letter++, cut += LONG_CUTS) {
        float value = values[at + letter];
        word =
            4 * word
                + above(value, cuts[cut])
                + above(value, cuts[cut + 1])
                + above(value, cuts[cut + 2]);
      }
      int isNew = Math.min(1, Math.abs(word - previous));
      counts[(word * HASH) >>> shift] += (float) isNew;
      total += isNew;
      previous = word;
    }
    return total;
  }

  /** The sign, since a branch here would be taken at random. Adding 0 turns −0 into 0. */
  private static int above(float value, float cut) {
    return Float.floatToRawIntBits(cut - value + 0f) >>> 31;
  }

  private void roots(float[] counts, float share) {
    for (int word = 0; word < count; word++) {
      counts[word] = (float) Math.sqrt(counts[word] * share);
    }
  }

  @Override
  public void write(ModelOutput out) throws IOException {
    fourier.write(out);
    out.writeInt(letters);
    out.writeInt(count);
    out.writeInt(cuts.length / letters);
    out.writeFloats(cuts);
  }

  static WordFeatures read(ModelInput in, InputScale scale) throws ModelFileException {
    SlidingFourier fourier = SlidingFourier.read(in, scale);
    int letters = in.readIndex(SlidingFourier.VALUES + 1);
    int count = in.readInt();
    int cutsOfLetter = in.readInt();
    in.require(
        cutsOfLetter == 1
            ? letters == SlidingFourier.VALUES && count == 1 << letters
            : cutsOfLetter == LONG_CUTS && letters > 0 && count > 1 && Integer.bitCount(count) == 1,
        "words have the wrong letters");
    return new WordFeatures(fourier, letters, count, in.readFloats((long) letters * cutsOfLetter));
  }
}
