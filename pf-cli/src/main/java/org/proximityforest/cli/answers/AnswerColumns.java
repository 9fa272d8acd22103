package org.proximityforest.cli.answers;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Windowing;

/**
 * The optional columns of the output, in their order. Those of a place are the same for a window
 * and a segment.
 *
 * @param windows how recordings are cut, if they are
 */
public record AnswerColumns(
    boolean probabilities,
    @Nullable Windowing windows,
    boolean times,
    boolean ids,
    boolean familiarity) {
  /** Takes the origin of the first series, which tells whether there are times and ids. */
  public static AnswerColumns of(
      Origin first,
      @Nullable Windowing windows,
      boolean ids,
      boolean probabilities,
      boolean familiarity) {
    return new AnswerColumns(
        probabilities,
        windows,
        windows != null && !first.startTime().isEmpty(),
        ids || (windows != null && !first.id().isEmpty()),
        familiarity);
  }

  static CsvWriter start(Writer out, List<String> header) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .bufferSize(0)
        .build(out)
        .writeRecord(header);
  }

  List<String> placeHeader() {
    List<String> header = new ArrayList<>();
    header.addAll(windows != null ? List.of("start", "end") : List.of());
    header.addAll(times ? List.of("startTime", "endTime") : List.of());
    header.addAll(ids ? List.of("id") : List.of());
    return header;
  }

  /** Takes the first and the last series of a row. */
  List<String> place(Origin first, Origin last) {
    List<String> cells = new ArrayList<>();
    if (windows != null) {
      cells.add(Long.toString(first.start()));
      cells.add(Long.toString(last.start() + windows.size()));
    }
    if (times) {
      cells.add(Formats.spreadsheetText(first.startTime()));
      cells.add(Formats.spreadsheetText(last.endTime()));
    }
    if (ids) {
      cells.add(Formats.spreadsheetText(first.id()));
    }
    return cells;
  }
}
