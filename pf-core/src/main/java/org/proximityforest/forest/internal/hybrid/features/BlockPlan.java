package org.proximityforest.forest.internal.hybrid.features;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.internal.random.RandomStream;

/** The features to draw for one block: one of the like parts in which a family comes. */
public final class BlockPlan {
  /** So many tiles on one representation. */
  public record Tiles(Representation representation, int count) {}

  public final FeatureFamily family;

  /** Counted from 0. */
  public final int part;

  private final int parts;
  private final List<Tiles> tiles;

  private BlockPlan(FeatureFamily family, int part, int parts, List<Tiles> tiles) {
    this.family = family;
    this.part = part;
    this.parts = parts;
    this.tiles = tiles;
  }

  /** Returns the parts of a family, each with these tiles. */
  public static List<BlockPlan> parts(FeatureFamily family, int parts, Tiles... tiles) {
    List<BlockPlan> plans = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      plans.add(new BlockPlan(family, part, parts, List.of(tiles)));
    }
    return List.copyOf(plans);
  }

  /**
   * Draws the features. If some channels are preferred, every other part reads those alone, and a
   * family of one part gives them half of its features.
   */
  public List<Features> draw(Examples examples, RandomStream random) {
    List<Features> features = new ArrayList<>();
    for (Tiles some : tiles) {
      for (int tile = 0; tile < some.count(); tile++) {
        if (family == FeatureFamily.QUANTILES) {
          // One draw covers all time scales and channels.
          for (Examples source : examples.alternatives()) {
            features.addAll(family.draw(some.representation(), 0, source, random));
          }
        } else {
          // Each part, and the family as a whole, covers the dilations evenly.
          int slot = tile * parts + (part + features.size()) % parts;
          double spread = (slot + random.nextDouble()) / (some.count() * parts);
          List<Examples> sources = examples.alternatives();
          Examples source = sources.get((parts > 1 ? part : tile) % sources.size());
          features.addAll(family.draw(some.representation(), spread, source, random));
        }
      }
    }
    return features;
  }
}
