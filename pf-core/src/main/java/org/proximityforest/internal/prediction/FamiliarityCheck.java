package org.proximityforest.internal.prediction;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import org.proximityforest.model.Answers;
import org.proximityforest.model.TrainedModel;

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

  /** Takes the answers for the next batch, which need not have any familiarity. */
  public void add(Answers answers) {
    BatchAnswers batch = (BatchAnswers) answers;
    if (batch.results().familiarity() != null) {
      add(batch.model(), batch.results().familiarity());
    }
  }

  private void add(TrainedModel model, double[] familiarity) {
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

  public void finish() {
    double chance = Math.max(UNFAMILIAR, 1 / (trainingSize + 1.0));
    if (unfamiliar >= FEWEST_UNFAMILIAR
        && unfamiliar > Math.min(TIMES_CHANCE * chance, (1 + chance) / 2) * series) {
      warnings.accept(
          String.format(
                  Locale.ROOT,
                  "%,d of %,d series have a familiarity below %s, where chance would give about %.0f%%",
                  unfamiliar,
                  series,
                  UNFAMILIAR,
                  100 * chance)
              + ". They may be of other classes or in other units, or a sensor may sit another way round");
    }
  }
}
