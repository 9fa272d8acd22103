package org.proximityforest.forest.internal.hybrid;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.stream.IntStream;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.internal.preprocessing.Transforms;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/**
 * Whether a series' level, the mean of each channel, carries over to new groups. A sensor sits
 * differently on each person, so the level may tell who it is and not what they do.
 *
 * <p>Each series of a sample is given the class of the one nearest to it in level alone. Comparing
 * whole views with and without the level cannot tell: with few people, luck decides that.
 *
 * @param seen the accuracy of that, if the nearest may come from any group
 * @param unseen its accuracy if the nearest must come from another fold
 * @param chance the accuracy of taking any series for the nearest
 */
public record LevelCheck(double seen, double unseen, double chance, boolean misleads) {

  /** Keeps this stream apart from those of the trees, folds and views. */
  private static final long STREAM = -6;

  /** The level misleads if new groups keep less than this share of its gain over chance. */
  private static final double LEAST_KEPT = 0.25;

  /** How far from chance to certainty the level must find a class, to be kept for its sake. */
  private static final double MARKS_CLASS = 0.6;

  /**
   * How many times farther any other class must lie. Among a few people, a class is often nearest
   * by luck.
   */
  private static final double MARGIN = 4;

  private static final int LEAST_CLASS = 5;
  private static final double STANDARD_ERRORS = 3;

  static LevelCheck run(TrainingSignals data, int sampleSize, long seed, Workers workers) {
    TrainingSignals sample =
        data.select(Sampling.WITH_FLOOR.draw(data, sampleSize, RandomStream.of(seed, STREAM)));
    // Of equally near series the first is taken, so they must not be in the order of their classes.
    sample = sample.select(RandomStream.of(seed, STREAM, 0).permutation(sample.size()));
    double[][] levels = levels(sample.signals());
    int[] foldOf = IntStream.range(0, sample.size()).map(sample.folds()::foldOf).toArray();
    int[] anywhere = nearest(levels, IntStream.range(0, sample.size()).toArray(), workers);
    int[] elsewhere = nearest(levels, foldOf, workers);

    double chance = chance(sample.classOf());
    double seen = agreement(sample.classOf(), anywhere);
    double unseen = agreement(sample.classOf(), elsewhere);
    double noise = STANDARD_ERRORS * Math.sqrt(chance * (1 - chance) / sample.size());
    boolean tellsGroup = agreement(foldOf, anywhere) > (1 + chance(foldOf)) / 2;
    boolean misleads =
        (tellsGroup || seen - unseen > noise)
            && unseen - chance < Math.max(noise, LEAST_KEPT * (seen - chance))
            && !marksClass(sample, levels, foldOf, workers);
    // One channel's level may carry over, and yet be drowned by those of the others.
    for (int c = 0; misleads && c < levels.length; c++) {
      misleads = !marksClass(sample, new double[][] {levels[c]}, foldOf, workers);
    }
    return new LevelCheck(seen, unseen, chance, misleads);
  }

  /** Returns the means by channel, then series, with those of each channel standardised. */
  private static double[][] levels(Signal[] signals) {
    double[][] levels = new double[signals[0].channels()][signals.length];
    for (int c = 0; c < levels.length; c++) {
      for (int i = 0; i < signals.length; i++) {
        levels[c][i] = Transforms.average(signals[i].channel(c), signals[i].length())[0];
      }
      levels[c] = Transforms.standardize(levels[c]);
    }
    return levels;
  }

  /** Returns for each series the nearest that has another key, or itself if there is none. */
  private static int[] nearest(double[][] levels, int[] keys, Workers workers) {
    int[] nearest = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      workers.checkCancelled();
      nearest[i] = least(distances(levels, keys, i), i);
    }
    return nearest;
  }

  /** Returns the squared distances from a series, which are infinite to those with its key. */
  private static double[] distances(double[][] levels, int[] keys, int series) {
    double[] distances = new double[keys.length];
    for (int j = 0; j < keys.length; j++) {
      distances[j] = keys[j] == keys[series] ? Double.POSITIVE_INFINITY : 0;
    }
    for (double[] channel : levels) {
      addSquares(channel[series], channel, distances);
    }
    return distances;
  }

  private static int least(double[] distances, int otherwise) {
    int least = otherwise;
    for (int j = 0; j < distances.length; j++) {
      least = distances[j] < distances[least] ? j : least;
    }
    return least;
  }

  private static void addSquares(double level, double[] others, double[] sums) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += (level - others[j]) * (level - others[j]);
    }
  }

  /** Returns the share of series that have the key of their nearest. */
  private static double agreement(int[] keys, int[] nearest) {
    return (double) IntStream.range(0, keys.length).filter(i -> keys[i] == keys[nearest[i]]).count()
        / keys.length;
  }

  /** Returns the share of pairs that have one key. */
  private static double chance(int[] keys) {
    long[] counts = new long[Ints.max(keys) + 1];
    long pairs = 0;
    for (int key : keys) {
      pairs += 2 * counts[key]++ + 1;
    }
    return pairs / ((double) keys.length * keys.length);
  }

  /**
   * Returns whether some class is both clearly found and rightly claimed far more often than by
   * chance.
   */
  private static boolean marksClass(
      TrainingSignals sample, double[][] levels, int[] foldOf, Workers workers) {
    int[] classOf = sample.classOf();
    int[] sizes = sample.classSizes();
    int[] claimed = new int[sizes.length];
    int[] found = new int[sizes.length];
    for (int i = 0; i < classOf.length; i++) {
      workers.checkCancelled();
      double[] distances = distances(levels, foldOf, i);
      int nearest = least(distances, i);
      boolean clear = classOf[nearest] == classOf[i];
      for (int j = 0; clear && j < distances.length; j++) {
        clear = classOf[j] == classOf[i] || distances[j] > MARGIN * MARGIN * distances[nearest];
      }
      claimed[classOf[nearest]]++;
      found[classOf[i]] += clear ? 1 : 0;
    }
    for (int c = 0; c < sizes.length; c++) {
      double share = (double) sizes[c] / classOf.length;
      if (sizes[c] >= LEAST_CLASS
          && found[c] > (share + MARKS_CLASS * (1 - share)) * Math.max(sizes[c], claimed[c])) {
        return true;
      }
    }
    return false;
  }

  void write(ModelOutput out) throws IOException {
    out.writeDouble(seen);
    out.writeDouble(unseen);
    out.writeDouble(chance);
    out.writeInt(misleads ? 1 : 0);
  }

  static LevelCheck read(ModelInput in) throws ModelFileException {
    return new LevelCheck(in.readShare(), in.readShare(), in.readShare(), in.readIndex(2) == 1);
  }
}
