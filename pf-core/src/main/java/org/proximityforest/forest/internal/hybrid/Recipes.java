package org.proximityforest.forest.internal.hybrid;

import static org.proximityforest.forest.internal.hybrid.features.Representation.ABSOLUTE_DIFFERENCE;
import static org.proximityforest.forest.internal.hybrid.features.Representation.DIFFERENCE;
import static org.proximityforest.forest.internal.hybrid.features.Representation.SECOND_DIFFERENCE;
import static org.proximityforest.forest.internal.hybrid.features.Representation.SMOOTH;
import static org.proximityforest.forest.internal.hybrid.features.Representation.SMOOTH_DIFFERENCE;
import static org.proximityforest.forest.internal.hybrid.features.Representation.SPECTRUM;
import static org.proximityforest.forest.internal.hybrid.features.Representation.VALUES;

import java.util.List;
import org.proximityforest.forest.internal.hybrid.features.BlockPlan;
import org.proximityforest.forest.internal.hybrid.features.BlockPlan.Tiles;
import org.proximityforest.forest.internal.hybrid.features.FeatureFamily;
import org.proximityforest.forest.internal.hybrid.features.Representation;
import org.proximityforest.forest.internal.hybrid.features.Spacing;
import org.proximityforest.forest.internal.hybrid.views.ViewKind;

/** The recipes of the hybrid presets. */
public final class Recipes {
  /** The large families come in this many blocks, and there is a mixed view for each. */
  private static final int PARTS = 4;

  private static final List<BlockPlan> QUANTILES =
      BlockPlan.parts(
          FeatureFamily.QUANTILES,
          1,
          new Tiles(VALUES, 1),
          new Tiles(SMOOTH_DIFFERENCE, 1),
          new Tiles(SECOND_DIFFERENCE, 1),
          new Tiles(SPECTRUM, 1));

  private static final List<BlockPlan> HYDRA =
      BlockPlan.parts(FeatureFamily.HYDRA, PARTS, new Tiles(VALUES, 1), new Tiles(DIFFERENCE, 1));

  private static final List<BlockPlan> ROCKET =
      BlockPlan.parts(
          FeatureFamily.ROCKET,
          PARTS,
          new Tiles(VALUES, 4),
          new Tiles(DIFFERENCE, 5),
          new Tiles(SMOOTH, 3),
          new Tiles(ABSOLUTE_DIFFERENCE, 2),
          new Tiles(SPECTRUM, 2));

  private static final List<BlockPlan> SHAPELETS =
      BlockPlan.parts(
          FeatureFamily.SHAPELETS,
          PARTS,
          new Tiles(VALUES, 14),
          new Tiles(SMOOTH, 7),
          new Tiles(SMOOTH_DIFFERENCE, 7),
          new Tiles(DIFFERENCE, 6),
          new Tiles(SPECTRUM, 6));

  private static final List<BlockPlan> SHORT_WORDS =
      BlockPlan.parts(
          FeatureFamily.SHORT_WORDS, PARTS, new Tiles(VALUES, 4), new Tiles(DIFFERENCE, 4));

  private static final List<BlockPlan> LONG_WORDS =
      BlockPlan.parts(
          FeatureFamily.LONG_WORDS, PARTS, new Tiles(VALUES, 2), new Tiles(DIFFERENCE, 2));

  /** That of pf-hybrid, and of any other preset whose pool is given views. */
  public static final Recipe FIRST =
      new Recipe(
          2,
          Recipe.Scaling.PLAIN,
          Sampling.PROPORTIONAL,
          Recipe.HoldOut.SERIES,
          Recipe.Channels.RANDOM,
          Spacing.DENSE,
          /* mostSplitChannels= */ Integer.MAX_VALUE,
          /* stack= */ null,
          new Recipe.SampleSizes(1024, 4096, 1024, 0),
          /* exemplarPull= */ 1f / 3,
          /* measuresFamiliarity= */ false,
          /* withholdsFlawedOutOfBag= */ false,
          List.of(
              new ViewPlan(ViewKind.QUANTILES, true, QUANTILES),
              new ViewPlan(ViewKind.HYDRA, true, HYDRA),
              new ViewPlan(ViewKind.ROCKET, true, ROCKET),
              new ViewPlan(ViewKind.SHAPELETS, true, SHAPELETS),
              mixed(0),
              mixed(1),
              mixed(2),
              mixed(3)));

  /** That of pf-hybrid2. */
  public static final Recipe SECOND =
      new Recipe(
          3,
          Recipe.Scaling.ROBUST,
          Sampling.WITH_FLOOR,
          Recipe.HoldOut.RELATIVES,
          Recipe.Channels.SCREENED,
          Spacing.STRIDED,
          /* mostSplitChannels= */ 4,
          new Recipe.StackVote(0.25, 6),
          new Recipe.SampleSizes(1024, 4096, 1024, 0),
          /* exemplarPull= */ 1f / 3,
          /* measuresFamiliarity= */ true,
          /* withholdsFlawedOutOfBag= */ true,
          List.of(
              new ViewPlan(ViewKind.QUANTILES, true, QUANTILES),
              new ViewPlan(ViewKind.HYDRA, false, HYDRA),
              new ViewPlan(ViewKind.ROCKET, false, ROCKET),
              new ViewPlan(ViewKind.SHAPELETS, false, SHAPELETS),
              mixed(0),
              mixed(1),
              mixed(2),
              mixed(3),
              new ViewPlan(ViewKind.WORDS, false, SHORT_WORDS),
              new ViewPlan(ViewKind.WORDS, false, LONG_WORDS)));

  /** That of pf-hybrid2 for regression. */
  public static final Recipe REGRESSION =
      new Recipe(
          5,
          Recipe.Scaling.ROBUST,
          Sampling.PROPORTIONAL,
          Recipe.HoldOut.RELATIVES,
          Recipe.Channels.SCREENED,
          Spacing.STRIDED,
          /* mostSplitChannels= */ 4,
          new Recipe.StackVote(0.8, 6),
          new Recipe.SampleSizes(1024, 4096, 1024, 0),
          /* exemplarPull= */ 1f / 3,
          /* measuresFamiliarity= */ false,
          /* withholdsFlawedOutOfBag= */ true,
          List.of(
              new ViewPlan(ViewKind.QUANTILES, true, QUANTILES),
              new ViewPlan(ViewKind.LINEAR_QUANTILES, false, QUANTILES),
              new ViewPlan(ViewKind.HYDRA, false, HYDRA),
              new ViewPlan(ViewKind.ROCKET, false, ROCKET),
              new ViewPlan(ViewKind.MIXED, false, mixed(0).blocks()),
              linear(FeatureFamily.STEPS, VALUES),
              linear(FeatureFamily.STEPS, SMOOTH_DIFFERENCE),
              linear(FeatureFamily.STEPS, Representation.STANDARDISED),
              linear(FeatureFamily.COARSE_STEPS, SMOOTH_DIFFERENCE)));

  private Recipes() {}

  private static ViewPlan linear(FeatureFamily family, Representation representation) {
    return new ViewPlan(
        ViewKind.LINEAR, false, BlockPlan.parts(family, 1, new Tiles(representation, 1)));
  }

  private static ViewPlan mixed(int part) {
    return new ViewPlan(
        ViewKind.MIXED,
        true,
        List.of(QUANTILES.get(0), HYDRA.get(part), ROCKET.get(part), SHAPELETS.get(part)));
  }
}
