package org.proximityforest.cli.report;

import static org.proximityforest.cli.html.Html.heading;
import static org.proximityforest.cli.html.Markup.each;
import static org.proximityforest.cli.html.Markup.element;
import static org.proximityforest.cli.html.Markup.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.cli.html.Html;
import org.proximityforest.cli.html.Markup;
import org.proximityforest.cli.report.Figures.Figure;
import org.proximityforest.cli.report.Figures.Section;
import org.proximityforest.study.internal.ResultsFolder;

/** The report as one HTML file that needs no other. */
final class Page {
  private Page() {}

  static String html(Findings findings, List<Section> sections) throws IOException {
    List<String> parts = body(findings, sections);
    parts.add(sortingScript());
    return Html.document(findings.title(), "", parts);
  }

  /** Returns what lets a reader sort the {@linkplain #table tables}. */
  static String sortingScript() throws IOException {
    return "<script>\n" + Html.resource(Page.class, "report.js") + "</script>";
  }

  private static List<String> body(Findings findings, List<Section> sections) {
    List<String> parts = new ArrayList<>();
    parts.add(text("h1", findings.title()));
    parts.add(text("p", findings.scope(), "class", "quiet"));
    parts.add(text("p", findings.verdict(), "class", "verdict"));
    parts.add(
        element("ul", each(findings.summary().notes(), n -> text("li", n)), "class", "quiet"));
    parts.add(table(Sheet.ofClassifiers(findings, findings::name)));
    for (Section section : sections) {
      parts.add(heading(section.heading(), section.explanation()));
      parts.add(element("div", each(section.figures(), Page::figure), "class", "figures"));
    }
    if (findings.size() > 1) {
      parts.add(heading("Tests", "Two-sided Wilcoxon signed ranks. A significant p is bold."));
      parts.add(table(Sheet.ofPairs(findings, findings::name)));
    }
    parts.add(heading("Accuracy", "The best on a dataset is bold. Click a heading to sort."));
    parts.add(table(Sheet.ofDatasets(findings, findings::name)));
    parts.add(text("h2", "Classifiers"));
    parts.add(
        element(
            "dl",
            each(
                findings.summary().columns(), c -> text("dt", c.name()) + text("dd", c.origin()))));
    return parts;
  }

  static String figure(Figure figure) {
    String path = ResultsFolder.FIGURES + "/" + figure.file();
    return element(
        "figure", figure.markup() + element("figcaption", text("a", "SVG file", "href", path)));
  }

  static String table(Sheet sheet) {
    String header =
        each(sheet.header(), name -> element("th", text("button", name), "scope", "col"));
    String rows =
        each(
            sheet.rows(),
            row ->
                element(
                    "tr", element("td", text("div", row.name())) + each(row.cells(), Page::cell)));
    String table = element("thead", element("tr", header)) + element("tbody", rows);
    return element("div", element("table", table), "class", "scroll");
  }

  private static String cell(Sheet.Cell cell) {
    String content = cell.bold() ? text("b", cell.text()) : Markup.escape(cell.text());
    return element("td", content, "data-value", Double.toString(cell.value()));
  }
}
