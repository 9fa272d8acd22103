package org.proximityforest.cli.jobs;

import java.util.Arrays;
import java.util.function.Consumer;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.model.Classifier;

/**
 * Warns where familiarity can say little, and where far more of a file is unfamiliar than chance
 * allows.
 */
public final class FamiliarityCheck {
  private static final double UNFAMILIAR = 0.05;
  private static final int FEWEST_TRAINING_SERIES = 20;

  /** Windows of one person are not independent, so chance is given a wide berth. */
  private static final double TIMES_CHANCE = 5;

  private static final int FEWEST_UNFAMILIAR = 5;

  private final Consumer<String> warnings;
  private int trainingSize = Integer.MAX_VALUE;
  private long series;
  private long unfamiliar;

  public FamiliarityCheck(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  public void add(Classifier model, double[] familiarity) {
    if (model.trainingSize() < FEWEST_TRAINING_SERIES && trainingSize >= FEWEST_TRAINING_SERIES) {
      warnings.accept(
          "with only "
              + model.trainingSize()
              + " training series, familiarity can show what is far from all of them, but about 1 ordinary series in "
              + (model.trainingSize() + 1)
              + " gets 0 too");
    }
    trainingSize = Math.min(trainingSize, model.trainingSize());
    series += familiarity.length;
    unfamiliar += Arrays.stream(familiarity).filter(value -> value < UNFAMILIAR).count();
  }

  public void finish(String dataName) {
    double chance = Math.max(UNFAMILIAR, 1 / (trainingSize + 1.0));
    if (unfamiliar >= FEWEST_UNFAMILIAR
        && unfamiliar > Math.min(TIMES_CHANCE * chance, (1 + chance) / 2) * series) {
      warnings.accept(
          dataName
              + ": "
              + Formats.count(unfamiliar)
              + " of "
              + Formats.count(series)
              + " series have a familiarity below "
              + UNFAMILIAR
              + ", where chance would give about "
              + Formats.percent(chance)
              + ". They may be of other classes or in other units, or a sensor may sit another way round");
    }
  }
}
