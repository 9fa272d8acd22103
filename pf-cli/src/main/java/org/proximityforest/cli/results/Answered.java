package org.proximityforest.cli.results;

import java.util.List;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Dataset;
import org.proximityforest.model.Classifier;

/** Counts what comes of withholding the labels of unfamiliar series. */
public final class Answered {
  private final double threshold;
  private int series;
  private int answered;
  private int correct;
  private int unseen;
  private int caught;

  public Answered(double threshold) {
    this.threshold = threshold;
  }

  public void add(Classifier model, Dataset test, List<String> predicted, double[] familiarity) {
    for (int row = 0; row < test.size(); row++) {
      boolean answers = familiarity[row] >= threshold;
      boolean isUnseen = !model.classes().contains(test.label(row));
      series++;
      answered += answers ? 1 : 0;
      correct += answers && predicted.get(row).equals(test.label(row)) ? 1 : 0;
      unseen += isUnseen ? 1 : 0;
      caught += isUnseen && !answers ? 1 : 0;
    }
  }

  void addTo(TextTable facts, Json json) {
    facts.row(
        "Answered",
        share(answered, series) + ", with a familiarity of at least " + Formats.brief(threshold));
    if (answered > 0) {
      facts.row("Accuracy on those", share(correct, answered));
    }
    if (unseen > 0) {
      facts.row("Unseen labels caught", share(caught, unseen));
    }
    json.put("unknownBelow", threshold)
        .put("answered", answered)
        .put("answeredShare", (double) answered / series)
        .put("answeredAccuracy", answered == 0 ? null : (Double) ((double) correct / answered))
        .put("unseenSeries", unseen)
        .put("unseenCaught", caught);
  }

  private static String share(int part, int whole) {
    return Formats.share((double) part / whole)
        + " ("
        + Formats.count(part)
        + " of "
        + Formats.count(whole)
        + ")";
  }
}
