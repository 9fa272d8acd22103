package org.proximityforest.cli.pages;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Series;
import org.proximityforest.internal.preprocessing.Preparer;
import org.proximityforest.model.TrainingSeries;
import org.proximityforest.regression.RegressionForest;

/** The page of {@code pf explain} for a regression. */
public final class ResemblancePage {
  private static final int MOST_DRAWN = 4;

  private ResemblancePage() {}

  public static String html(
      String title,
      String verdict,
      RegressionForest forest,
      Series series,
      List<RegressionForest.Example> nearest,
      EvaluationPage.Section table)
      throws IOException {
    ChartPage page = new ChartPage(title, verdict);
    Preparer preparer = Preparer.forDisplay(forest);
    Series shown = preparer.prepare(series, 0).toSeries();
    page.add(
        Html.heading(
            "What it resembles",
            "The series, in blue, over the nearest training series, all after the model's preprocessing. They are nearest in shape, and the prediction may rest on finer differences."));
    page.noteChannelsLeftOut(shown.channels());
    List<Overlay.Match> matches =
        nearest.stream()
            .limit(MOST_DRAWN)
            .map(
                one ->
                    new Overlay.Match(
                        "Target",
                        new TrainingSeries(one.row(), Formats.exact(one.target()), one.series())))
            .toList();
    page.add(
        new Overlay(shown, preparer.channelNames(), matches)
            .markup(
                IntStream.range(0, Math.min(shown.channels(), ChartPage.MOST_CHANNELS))
                    .boxed()
                    .toList()));
    page.add(table.markup());
    return page.html();
  }
}
