package org.proximityforest.cli.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.DataException;
import org.proximityforest.study.internal.ResultsFolder;
import org.proximityforest.study.internal.paper.Experiment;
import org.proximityforest.study.internal.paper.Outcome;
import org.proximityforest.study.internal.paper.PaperTable;
import org.proximityforest.study.internal.paper.Reproduction;
import org.proximityforest.study.internal.paper.Verdict;

/** The report on the paper's claims, in the terminal and as files. */
public final class PaperReport {
  private static final String CLAIMS = "claims.csv";

  private final Map<Experiment, List<Exhibit>> exhibits = new EnumMap<>(Experiment.class);

  public PaperReport(Map<Experiment, List<Outcome>> outcomes) {
    if (outcomes.isEmpty()) {
      throw new DataException(
          "no experiment has all its results on any dataset, so there is no report");
    }
    outcomes.forEach(
        (experiment, own) -> exhibits.put(experiment, own.stream().map(Exhibit::new).toList()));
  }

  /** Refuses the folder of such a report as the place for another kind. */
  public static void refuseToReplace(Path folder) {
    if (Files.exists(folder.resolve(CLAIMS)) && Reproduction.exists(folder)) {
      throw new DataException(
          folder + " holds the report of pf reproduce; give another folder with -o");
    }
  }

  Map<Experiment, List<Exhibit>> exhibits() {
    return exhibits;
  }

  private Stream<Exhibit> all() {
    return exhibits.values().stream().flatMap(List::stream);
  }

  /** Returns how the report differs in scope from the paper. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<String> absent =
        Arrays.stream(Experiment.values())
            .filter(one -> !exhibits.containsKey(one))
            .map(one -> one.id)
            .toList();
    if (!absent.isEmpty()) {
      notes.add("experiments that have not been run: " + String.join(", ", absent));
    }
    List<Exhibit> forests = exhibits.get(Experiment.FORESTS);
    if (forests != null && forests.size() < Experiment.FORESTS.claims().size()) {
      notes.add("the table of six datasets is left out: none of them has been run");
    }
    Set<String> foreign = new TreeSet<>();
    all().forEach(exhibit -> foreign.addAll(exhibit.outcome.summary().datasets()));
    PaperTable.datasets().forEach(foreign::remove);
    if (!foreign.isEmpty()) {
      notes.add(
          "the results include datasets that the paper does not use: "
              + String.join(", ", foreign));
    }
    return notes;
  }

  /** Returns the number of each verdict, in a sentence. */
  String tally() {
    return "Of %s, %s, %s not significant here, and %s contradicted."
        .formatted(
            Formats.count(all().count(), "claim", "claims"),
            count(Verdict.HOLDS, "holds", "hold"),
            count(Verdict.NOT_SIGNIFICANT, "is", "are"),
            count(Verdict.CONTRADICTED, "is", "are"));
  }

  private String count(Verdict verdict, String one, String several) {
    return Formats.count(
        all().filter(exhibit -> exhibit.outcome.verdict() == verdict).count(), one, several);
  }

  /** Prints each claim's verdict. */
  public void print(PrintWriter out) {
    TextTable table = TextTable.ofFacts().row("Experiment", "Claim about", "Datasets", "Verdict");
    exhibits.forEach(
        (experiment, own) ->
            own.forEach(
                one ->
                    table.row(
                        experiment.id,
                        one.claim.heading(),
                        one.outcome.datasets(),
                        one.outcome.verdict().text)));
    table.print(out);
    out.println();
    out.println(tally());
  }

  /** Writes the table of claims, the figures and the page. */
  public void save(Path folder) throws IOException {
    ReportFiles.saveFigures(folder, all().flatMap(exhibit -> exhibit.figure().stream()).toList());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("experiment", "id", "claim", "datasets", "result", "verdict"));
    exhibits.forEach(
        (experiment, own) -> own.forEach(exhibit -> rows.add(row(experiment, exhibit))));
    ReportFiles.writeCsv(folder.resolve(CLAIMS), rows);
    ReportFiles.write(folder.resolve(ResultsFolder.PAGE), PaperPage.html(this));
  }

  private static List<String> row(Experiment experiment, Exhibit exhibit) {
    return List.of(
        experiment.id,
        exhibit.claim.id(),
        exhibit.claim.text(),
        Integer.toString(exhibit.outcome.datasets()),
        exhibit.result(),
        exhibit.outcome.verdict().text);
  }
}
