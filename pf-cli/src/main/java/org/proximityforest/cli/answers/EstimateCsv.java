package org.proximityforest.cli.answers;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Origin;
import org.proximityforest.regression.Estimates;

/**
 * Writes a row for each series of a regression: an index from 0, the number, any interval, and its
 * place.
 */
public final class EstimateCsv {
  private final CsvWriter csv;
  private final AnswerColumns columns;
  private final OptionalDouble interval;
  private long rows;

  /** Writes the header. */
  public EstimateCsv(Writer out, AnswerColumns columns, OptionalDouble interval) {
    this.columns = columns;
    this.interval = interval;
    List<String> header = new ArrayList<>(List.of("index", "predicted"));
    header.addAll(interval.isPresent() ? List.of("lower", "upper") : List.of());
    header.addAll(columns.placeHeader());
    csv = AnswerColumns.start(out, header);
  }

  public long rows() {
    return rows;
  }

  public void write(List<Origin> origins, Estimates estimates) {
    List<double[]> numbers = new ArrayList<>();
    numbers.add(estimates.values());
    interval.ifPresent(
        share -> Collections.addAll(numbers, estimates.lower(share), estimates.upper(share)));
    for (int i = 0; i < origins.size(); i++) {
      List<String> row = new ArrayList<>(List.of(Long.toString(rows++)));
      for (double[] column : numbers) {
        row.add(Formats.exact(column[i]));
      }
      row.addAll(columns.place(origins.get(i), origins.get(i)));
      csv.writeRecord(row);
    }
  }
}
