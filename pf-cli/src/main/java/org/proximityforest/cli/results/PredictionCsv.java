package org.proximityforest.cli.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Origin;
import org.proximityforest.model.Prediction;

/**
 * Writes predictions as CSV: an index from 0, the label, and then whichever other columns are
 * wanted.
 */
public final class PredictionCsv {
  /** The optional columns, in their order. */
  public record Columns(boolean probabilities, boolean windows, boolean times, boolean ids) {}

  private final CsvWriter csv;
  private final Columns columns;
  private final Map<String, String> cellByLabel = new HashMap<>();
  private long index;

  /** Writes the header. */
  public PredictionCsv(Writer out, List<String> classes, Columns columns) {
    this.columns = columns;
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    List<String> header = new ArrayList<>(List.of("index", "predicted"));
    if (columns.probabilities) {
      classes.forEach(label -> header.add(cell(label)));
    }
    header.addAll(columns.windows ? List.of("start", "end") : List.of());
    header.addAll(columns.times ? List.of("startTime", "endTime") : List.of());
    header.addAll(columns.ids ? List.of("id") : List.of());
    csv.writeRecord(header);
  }

  /** Writes the row of a series, which may be a window of this size. */
  public void write(Prediction prediction, Origin origin, int windowSize) {
    List<String> row = new ArrayList<>(List.of(Long.toString(index++), cell(prediction.label())));
    if (columns.probabilities) {
      for (double probability : prediction.probabilities()) {
        row.add(Formats.exact(probability));
      }
    }
    if (columns.windows) {
      row.add(Long.toString(origin.start()));
      row.add(Long.toString(origin.start() + windowSize));
    }
    if (columns.times) {
      row.add(Formats.spreadsheetText(origin.startTime()));
      row.add(Formats.spreadsheetText(origin.endTime()));
    }
    if (columns.ids) {
      row.add(Formats.spreadsheetText(origin.id()));
    }
    csv.writeRecord(row);
  }

  public long rows() {
    return index;
  }

  private String cell(String label) {
    return cellByLabel.computeIfAbsent(label, Formats::spreadsheetText);
  }
}
