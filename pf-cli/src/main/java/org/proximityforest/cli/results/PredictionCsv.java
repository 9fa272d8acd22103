package org.proximityforest.cli.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.model.Prediction;

/** Writes predictions as CSV: an index from 0, the label and, if wanted, the probabilities. */
public final class PredictionCsv {
  private final CsvWriter csv;
  private final boolean withProbabilities;
  private final Map<String, String> cellByLabel = new HashMap<>();
  private long index;

  /** Writes the header. */
  public PredictionCsv(Writer out, List<String> classes, boolean withProbabilities) {
    this.withProbabilities = withProbabilities;
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    List<String> header = new ArrayList<>(List.of("index", "predicted"));
    if (withProbabilities) {
      classes.forEach(label -> header.add(cell(label)));
    }
    csv.writeRecord(header);
  }

  public void write(Prediction prediction) {
    List<String> row = new ArrayList<>(List.of(Long.toString(index++), cell(prediction.label())));
    if (withProbabilities) {
      for (double probability : prediction.probabilities()) {
        row.add(Formats.exact(probability));
      }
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
