package org.proximityforest.cli.report;

import static java.util.stream.Collectors.joining;
import static org.proximityforest.cli.html.Html.note;
import static org.proximityforest.cli.html.Markup.div;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.html.Markup;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.paper.Experiment;
import org.proximityforest.study.internal.paper.PaperTable;
import org.proximityforest.study.internal.paper.Verdict;
import org.proximityforest.study.internal.statistics.Comparison;
import org.proximityforest.study.internal.statistics.Duel;
import org.proximityforest.study.internal.statistics.SignedRanks;

/** The report on the paper's claims, as one HTML file that needs no other. */
final class PaperPage {
  private static final String TITLE = "The PF⁺ paper, repeated";

  private PaperPage() {}

  static String html(PaperReport report) throws IOException {
    List<String> parts = new ArrayList<>();
    parts.add(text("h1", TITLE));
    parts.add(
        note(
            "Herrmann, Tan and Webb, “Parameterizing the cost function of Dynamic Time Warping with application to time series classification”, arXiv 2301.10350."));
    parts.add(
        text(
            "p",
            "Dynamic time warping (DTW) matches the values of two series, stretching time within a window, and adds up the cost |a − b|^γ of each match. ADTW charges a penalty for stretching in place of the window. The paper's idea is to vary γ."));
    parts.add(div("pictures", each(GammaPictures.all(), PaperPage::picture)));
    parts.add(text("h2", "The claims"));
    parts.add(text("p", report.tally(), "class", "verdict"));
    parts.add(
        element(
            "ul",
            each(report.exhibits().entrySet(), one -> contents(one.getKey(), one.getValue())),
            "class",
            "contents"));
    parts.add(
        note(
            "The paper has %s datasets. Tests are two-sided Wilcoxon signed ranks at %s, uncorrected as in the paper. With fewer datasets a real difference is more often “not significant here”, and a claim of no difference holds more easily."
                .formatted(PaperTable.datasets().size(), Duel.ALPHA)));
    parts.add(
        element(
            "ul",
            each(report.notes(), n -> text("li", Formats.capitalized(n) + ".")),
            "class",
            "quiet"));
    report
        .exhibits()
        .forEach((experiment, exhibits) -> parts.addAll(section(experiment, exhibits)));
    parts.add(Page.sortingScript());
    return Html.document(TITLE, Html.resource(PaperPage.class, "paper.css"), parts);
  }

  private static String picture(GammaPictures.Picture picture) {
    return element(
        "figure",
        picture.drawing().markup(picture.caption()) + text("figcaption", picture.caption()));
  }

  private static String contents(Experiment experiment, List<Exhibit> exhibits) {
    String counts =
        exhibits.stream()
            .collect(
                Collectors.groupingBy(
                    one -> one.outcome.verdict(), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(count -> badge(count.getKey(), count.getKey().text + ": " + count.getValue()))
            .collect(joining(" "));
    String scope = Formats.count(exhibits.get(0).outcome.datasets(), "dataset", "datasets");
    return element(
        "li",
        text("a", experiment.title, "href", "#" + experiment.id) + ", on " + scope + " " + counts);
  }

  private static List<String> section(Experiment experiment, List<Exhibit> exhibits) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                text("h2", experiment.title, "id", experiment.id), note(explanation(experiment))));
    exhibits.forEach(exhibit -> parts.add(exhibit(exhibit)));
    if (experiment == Experiment.FORESTS) {
      parts.add(besidePublished(exhibits.get(0).outcome.summary()));
    }
    return parts;
  }

  private static String explanation(Experiment experiment) {
    return switch (experiment) {
      case BEST_GAMMA ->
          "A nearest-neighbour classifier is run with each γ of a set, its window or penalty tuned on the training data. A claim holds if most exponents beat all the others somewhere, and is contradicted if one is never beaten.";
      case TUNING ->
          "DTW⁺ and ADTW⁺ choose γ on the training data, from set a: "
              + listed("a")
              + ". A dot is a dataset: hover over it for its name.";
      case FINE_GRID ->
          "Tuning γ tries 5 × 100 settings, so its gain might come from the number of tries alone.";
      case SETS -> "Set b is " + listed("b") + ". Set c is " + listed("c") + ".";
      case TIME ->
          "These are this program's times, on the machine that made the results, and not those of the authors' C++. They vary from run to run. The tests compare the times dataset by dataset.";
      case NOISE ->
          "Each value gains Gaussian noise of 0.1 or 1 times the standard deviation of its series; the draw is not the authors' own. The best mean rank is on the right. Exponents with dots on one line do not differ significantly. Among ten uncorrected tests, one is often significant by chance.";
      case ADTW_AGAINST_DTW -> "Both choose γ on the training data.";
      case FORESTS ->
          "Both forests have 100 trees. PF always uses γ = 2, and PF⁺ draws γ from set a for each split.";
    };
  }

  private static String listed(String set) {
    return Gammas.format(Gammas.parse(set)).replace(",", ", ");
  }

  private static String exhibit(Exhibit exhibit) {
    Verdict verdict = exhibit.outcome.verdict();
    String words =
        text("h3", exhibit.claim.heading())
            + element("p", text("b", "The paper: ") + Markup.escape(exhibit.claim.text()))
            + element(
                "p",
                text(
                        "b",
                        "Here, on "
                            + Formats.count(exhibit.outcome.datasets(), "dataset", "datasets")
                            + ": ")
                    + Markup.escape(exhibit.result()))
            + element(
                "p",
                badge(
                    verdict,
                    Formats.capitalized(verdict.text)
                        + (verdict == Verdict.NOT_SIGNIFICANT ? " here" : "")));
    String figure = exhibit.figure().map(Page::figure).orElseGet(() -> Page.table(exhibit.table()));
    return element(
        "section", div("words", words) + figure, "class", "claim", "id", exhibit.claim.id());
  }

  private static String badge(Verdict verdict, String words) {
    return text("span", words, "class", "badge " + verdict.text.replace(' ', '-'));
  }

  /** Returns nothing if no dataset is one of the paper's. */
  private static String besidePublished(Summary forests) {
    if (Collections.disjoint(forests.datasets(), PaperTable.datasets())) {
      return "";
    }
    List<Column> published = PaperTable.columns(List.of("pf+", "pf"));
    Findings all =
        Findings.of(
            forests.with(
                List.of(
                    published.get(0).named("PF⁺, published"),
                    published.get(1).named("PF, published"))));
    Comparison theirs = new Summary(published, all.datasets(), Map.of(), 0, List.of()).compare();
    SignedRanks test = theirs.duel(0, 1).test();
    return text("h3", "Beside the published figures")
        + text(
            "p",
            "On the same %s, the published PF⁺ has %s against the published PF; p = %s. Mean accuracy %s against %s. The figures are from %s."
                .formatted(
                    Formats.count(all.datasets().size(), "dataset", "datasets"),
                    Findings.tally(test),
                    Findings.p(test.p()),
                    Formats.share(theirs.mean(0)),
                    Formats.share(theirs.mean(1)),
                    published.get(0).origin()))
        + Html.folded("Each dataset", Page.table(Sheet.ofDatasets(all, all::name)));
  }
}
