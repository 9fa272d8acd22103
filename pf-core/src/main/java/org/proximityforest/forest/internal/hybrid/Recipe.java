package org.proximityforest.forest.internal.hybrid;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Dataset;
import org.proximityforest.forest.internal.hybrid.features.BlockPlan;
import org.proximityforest.forest.internal.hybrid.features.Spacing;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;
import org.proximityforest.internal.folds.Folds;

/**
 * All that decides how a hybrid preset fits and uses its views. A released recipe never changes.
 *
 * @param formatVersion the oldest model file that can hold what it fits
 * @param mostSplitChannels the most channels that an elastic measure of its forest compares
 * @param stack null if splits draw each view as often, and the trees alone vote. Otherwise they
 *     draw a better view more often, and a stack of the views votes too
 * @param exemplarPull how far an exemplar's scores move towards its class's code. Held-out scores
 *     alone are noisy where a class has few series, and the code alone would make all trees alike
 * @param withholdsFlawedOutOfBag whether an estimate that is known to be too high is withheld, or
 *     given with a warning
 */
public record Recipe(
    int formatVersion,
    Scaling scaling,
    Sampling sampling,
    HoldOut holdOut,
    Channels channels,
    Spacing spacing,
    int mostSplitChannels,
    @Nullable StackVote stack,
    SampleSizes sampleSizes,
    float exemplarPull,
    boolean measuresFamiliarity,
    boolean withholdsFlawedOutOfBag,
    List<ViewPlan> views) {

  /**
   * The most series that a ridge, the randomised trees and the check of level are fitted on.
   *
   * @param summedRidge the same for a further ridge on sketches, or 0 if there is none
   */
  public record SampleSizes(int ridge, int extraTrees, int level, int summedRidge) {
    /** Returns the sizes for views that may see so many series. A plain ridge affords no more. */
    public SampleSizes upTo(int most) {
      return new SampleSizes(Math.min(ridge, most), most, level, most);
    }
  }

  /**
   * How a {@link Stack} votes.
   *
   * @param share its share of the vote. The trees have the rest
   * @param sharpness the log odds of a class whose code the scores hit exactly, against any other.
   *     In a regression, the power of its error by which a view is weighed
   */
  public record StackVote(double share, double sharpness) {}

  /** How channels are brought to one scale. */
  public enum Scaling {
    /** By the mean and deviation of all values. */
    PLAIN,
    /** The same, once wild values have been brought near the rest. */
    ROBUST
  }

  /** What is left out with a training series, to judge a view by it. */
  public enum HoldOut {
    /** Nothing. */
    SERIES,
    /**
     * Its group, recording or stretch too. A series that is alone in its class gets that class's
     * code.
     */
    RELATIVES
  }

  /** Which channels features read. */
  public enum Channels {
    RANDOM,
    /** Half of the features read those that a {@code ChannelScreen} prefers. */
    SCREENED
  }

  /** Returns the kinds of view that it can fit. */
  public Set<ViewKind> kinds() {
    Set<ViewKind> kinds = EnumSet.noneOf(ViewKind.class);
    for (ViewPlan view : views) {
      kinds.add(view.kind());
    }
    return kinds;
  }

  /** Returns the recipe without its views of other kinds, and with other samples. */
  public Recipe with(Set<ViewKind> kinds, SampleSizes sizes) {
    List<ViewPlan> kept = new ArrayList<>(views);
    kept.removeIf(view -> !kinds.contains(view.kind()));
    return new Recipe(
        formatVersion,
        scaling,
        sampling,
        holdOut,
        channels,
        spacing,
        mostSplitChannels,
        stack,
        sizes,
        exemplarPull,
        measuresFamiliarity,
        withholdsFlawedOutOfBag,
        kept);
  }

  /** Returns the blocks that its views take, each once, in the order of their first use. */
  List<BlockPlan> blocks() {
    Set<BlockPlan> blocks = new LinkedHashSet<>();
    for (ViewPlan view : views) {
      blocks.addAll(view.blocks());
    }
    return List.copyOf(blocks);
  }

  /** Returns the folds by which it holds out the series of some data. */
  public Folds folds(Dataset data, long seed) {
    return holdOut == HoldOut.RELATIVES && !views.isEmpty() ? Folds.of(data, seed) : Folds.NONE;
  }
}
