package org.proximityforest.cli.answers;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.cli.text.Formats;

/**
 * Writes a row for each answer: an index from 0, the label, and then whichever other columns are
 * wanted.
 */
public final class PredictionCsv implements Stage {
  private final CsvWriter csv;
  private final AnswerColumns columns;
  private final Map<String, String> cellByLabel = new HashMap<>();

  /** Writes the header. */
  public PredictionCsv(Writer out, List<String> classes, AnswerColumns columns) {
    this.columns = columns;
    List<String> header = new ArrayList<>(List.of("index", "predicted"));
    if (columns.probabilities()) {
      classes.forEach(label -> header.add(cell(label)));
    }
    header.addAll(columns.placeHeader());
    header.addAll(columns.familiarity() ? List.of("familiarity") : List.of());
    csv = AnswerColumns.start(out, header);
  }

  @Override
  public void accept(Answer answer) {
    List<String> row =
        new ArrayList<>(List.of(Long.toString(answer.index()), cell(answer.shown())));
    if (columns.probabilities()) {
      for (double probability : answer.probabilities().probabilities()) {
        row.add(Formats.exact(probability));
      }
    }
    row.addAll(columns.place(answer.origin(), answer.origin()));
    if (columns.familiarity()) {
      row.add(Formats.exact(answer.familiarity()));
    }
    csv.writeRecord(row);
  }

  private String cell(String label) {
    return cellByLabel.computeIfAbsent(label, Formats::spreadsheetText);
  }
}
