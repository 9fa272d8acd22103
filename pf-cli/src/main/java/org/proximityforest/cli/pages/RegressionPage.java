package org.proximityforest.cli.pages;

import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.element;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.proximityforest.cli.charts.DotPlot;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.pages.Residuals.Case;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;

/** The page of {@code pf test} and {@code pf evaluate} for a regression. */
public final class RegressionPage {
  private static final int MOST_DOTS = 3000;
  private static final int MOST_ERRORS = 10;

  private final Residuals residuals;
  private final List<Case> worstFirst;

  public RegressionPage(Residuals residuals) {
    this.residuals = residuals;
    worstFirst =
        residuals.cases().stream()
            .sorted(Comparator.comparingDouble(one -> -Math.abs(one.residual())))
            .toList();
  }

  /** Returns the whole page, with the tables that the terminal shows. */
  public String html(
      String forest,
      String file,
      String verdict,
      TextTable facts,
      List<EvaluationPage.Section> tables)
      throws IOException {
    ChartPage page = new ChartPage(forest + " on " + ChartPage.fileName(file), verdict);
    page.add(Html.facts(facts));
    int stride = (worstFirst.size() - 1) / MOST_DOTS + 1;
    List<Case> drawn =
        IntStream.range(0, worstFirst.size())
            .filter(rank -> rank % stride == 0 || rank < MOST_ERRORS)
            .mapToObj(worstFirst::get)
            .toList();
    page.add(
        Html.heading(
            "Predicted against true, and the residuals",
            "Each dot is a series, and a perfect prediction lies on the grey line. A residual is the true number less the predicted one. A slope or a funnel among the residuals means that some targets are predicted worse than others."
                + (stride > 1
                    ? " One series in " + stride + " is drawn, and those with the largest errors."
                    : "")));
    page.add(
        div(
            "figures",
            element(
                "figure",
                DotPlot.aroundDiagonal(
                    dots(drawn, Case::actual, Case::predicted), "True", "Predicted")),
            element(
                "figure",
                DotPlot.aroundZero(
                    dots(drawn, Case::predicted, Case::residual), "Predicted", "Residual"))));
    tables.forEach(one -> page.add(one.markup()));
    page.add(
        new EvaluationPage.Section(
                "The largest errors",
                "Series count from 0. Check their targets first.",
                largestErrors())
            .markup());
    return page.html();
  }

  private static List<DotPlot.Dot> dots(
      List<Case> cases, ToDoubleFunction<Case> across, ToDoubleFunction<Case> up) {
    return cases.stream()
        .map(
            one ->
                new DotPlot.Dot(
                    across.applyAsDouble(one),
                    up.applyAsDouble(one),
                    "series "
                        + one.row()
                        + ": true "
                        + number(one.actual())
                        + ", predicted "
                        + number(one.predicted())))
        .toList();
  }

  private TextTable largestErrors() {
    TextTable table = TextTable.withHeader("Series", "True", "Predicted", "Residual");
    for (Case one : worstFirst.subList(0, Math.min(MOST_ERRORS, worstFirst.size()))) {
      String place =
          one.row()
              + (one.origin().id().isEmpty() ? "" : ", " + one.origin().id())
              + (residuals.areWindows()
                  ? ", from step " + Formats.count(one.origin().start())
                  : "");
      table.row(
          place, number(one.actual()), number(one.predicted()), Formats.brief(one.residual()));
    }
    return table;
  }

  private static String number(double value) {
    return Formats.significant(value, 6);
  }
}
