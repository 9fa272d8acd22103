package org.proximityforest.forest.internal.hybrid.features;

import static org.proximityforest.forest.internal.hybrid.features.Representation.ABSOLUTE_DIFFERENCE;
import static org.proximityforest.forest.internal.hybrid.features.Representation.DIFFERENCE;
import static org.proximityforest.forest.internal.hybrid.features.Representation.SECOND_DIFFERENCE;
import static org.proximityforest.forest.internal.hybrid.features.Representation.SMOOTH;
import static org.proximityforest.forest.internal.hybrid.features.Representation.SMOOTH_DIFFERENCE;
import static org.proximityforest.forest.internal.hybrid.features.Representation.SPECTRUM;
import static org.proximityforest.forest.internal.hybrid.features.Representation.VALUES;

import java.util.ArrayList;
import java.util.List;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.random.RandomStream;
import org.proximityforest.model.ModelFileException;

/** The kinds of feature, and how many of each are drawn. Model files hold their positions. */
public enum FeatureFamily {
  ROCKET,
  HYDRA,
  SHAPELETS,
  QUANTILES;

  /** So many tiles on one representation. */
  private record Tiles(Representation representation, int count) {}

  private List<Tiles> tilesOfPart() {
    return switch (this) {
      case ROCKET ->
          List.of(
              new Tiles(VALUES, 4),
              new Tiles(DIFFERENCE, 5),
              new Tiles(SMOOTH, 3),
              new Tiles(ABSOLUTE_DIFFERENCE, 2),
              new Tiles(SPECTRUM, 2));
      case HYDRA -> List.of(new Tiles(VALUES, 1), new Tiles(DIFFERENCE, 1));
      case SHAPELETS ->
          List.of(
              new Tiles(VALUES, 14),
              new Tiles(SMOOTH, 7),
              new Tiles(SMOOTH_DIFFERENCE, 7),
              new Tiles(DIFFERENCE, 6),
              new Tiles(SPECTRUM, 6));
      case QUANTILES -> List.of();
    };
  }

  /** Draws one of the family's parts, counted from 0. Quantiles come in a single part. */
  public List<Features> draw(int part, int parts, Examples examples, RandomStream random) {
    List<Features> features = new ArrayList<>();
    if (this == QUANTILES) {
      for (Representation representation :
          List.of(VALUES, SMOOTH_DIFFERENCE, SECOND_DIFFERENCE, SPECTRUM)) {
        features.addAll(QuantileFeatures.draw(representation, examples.scale, random));
      }
    }
    for (Tiles tiles : tilesOfPart()) {
      for (int tile = 0; tile < tiles.count(); tile++) {
        // Each part, and the family as a whole, covers the dilations evenly.
        int slot = tile * parts + (part + features.size()) % parts;
        double spread = (slot + random.nextDouble()) / (tiles.count() * parts);
        features.add(drawTile(tiles.representation(), spread, examples, random));
      }
    }
    return features;
  }

  private Features drawTile(
      Representation representation, double spread, Examples examples, RandomStream random) {
    return switch (this) {
      case ROCKET -> RocketFeatures.draw(representation, spread, examples, random);
      case HYDRA -> HydraFeatures.draw(representation, spread, examples, random);
      case SHAPELETS -> ShapeletFeatures.draw(representation, spread, examples, random);
      case QUANTILES -> throw new IllegalStateException("quantiles have no tiles");
    };
  }

  public Features read(ModelInput in, InputScale scale) throws ModelFileException {
    return switch (this) {
      case ROCKET -> RocketFeatures.read(in, scale);
      case HYDRA -> HydraFeatures.read(in, scale);
      case SHAPELETS -> ShapeletFeatures.read(in, scale);
      case QUANTILES -> QuantileFeatures.read(in, scale);
    };
  }
}
