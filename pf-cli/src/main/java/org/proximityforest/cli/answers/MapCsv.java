package org.proximityforest.cli.answers;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.proximityforest.cli.map.SeriesMap;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Origin;

/**
 * Writes a row for each point of a map.
 *
 * @param nearest how many columns list a series' nearest others
 */
public record MapCsv(boolean label, boolean ids, int nearest) {
  private static final int PLACES = 6;

  public void write(SeriesMap map, Writer out) {
    AnswerColumns columns =
        AnswerColumns.of(
            map.sample().row(0).origin(),
            map.sample().windowing(),
            ids,
            /* probabilities= */ false,
            /* familiarity= */ false);
    List<String> header = new ArrayList<>(List.of("index", "x", "y", "predicted"));
    header.addAll(label ? List.of("label") : List.of());
    header.addAll(columns.placeHeader());
    for (int rank = 1; rank <= nearest; rank++) {
      header.add("nearest" + rank);
    }
    CsvWriter csv = AnswerColumns.start(out, header);
    for (SeriesMap.Point point : map.points()) {
      List<String> cells = new ArrayList<>();
      cells.add(Long.toString(point.row().index()));
      cells.add(Formats.decimal(point.x(), PLACES));
      cells.add(Formats.decimal(point.y(), PLACES));
      cells.add(Formats.spreadsheetText(point.predicted()));
      if (label) {
        cells.add(Formats.spreadsheetText(Objects.requireNonNullElse(point.row().label(), "")));
      }
      Origin origin = point.row().origin();
      cells.addAll(columns.place(origin, origin));
      for (int rank = 0; rank < nearest; rank++) {
        cells.add(rank < point.nearest().size() ? point.nearest().get(rank).toString() : "");
      }
      csv.writeRecord(cells);
    }
  }
}
