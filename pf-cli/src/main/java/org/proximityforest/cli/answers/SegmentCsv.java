package org.proximityforest.cli.answers;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Windowing;

/** Writes a row for each run of windows that have one label. */
public final class SegmentCsv implements Stage {
  /** Bounds the memory of runs that wait for an earlier one of another recording. */
  private static final int MOST_WAITING = 20_000;

  private final CsvWriter csv;
  private final AnswerColumns columns;
  private final boolean live;
  private final Map<String, Run> open = new HashMap<>();
  private final List<Run> ended = new ArrayList<>();
  private long rows;

  /**
   * Writes the header. A run is written as soon as it ends, unless a file may hold several
   * recordings: then runs wait, to come in the order of the input.
   */
  public SegmentCsv(Writer out, AnswerColumns columns, boolean live) {
    this.columns = columns;
    this.live = live;
    List<String> header = new ArrayList<>(List.of("index", "predicted"));
    header.addAll(columns.placeHeader());
    header.addAll(List.of("windows", "probability"));
    header.addAll(columns.familiarity() ? List.of("familiarity") : List.of());
    csv = AnswerColumns.start(out, header);
  }

  @Override
  public void accept(Answer answer) {
    Run run = open.get(answer.origin().id());
    if (run == null || !goesOn(run, answer)) {
      if (run != null) {
        ended.add(run);
      }
      run = new Run(answer);
      open.put(answer.origin().id(), run);
    }
    run.add(answer);
    if (live || answer.origin().id().isEmpty() || ended.size() >= MOST_WAITING) {
      writeEnded();
    }
  }

  /** A run does not reach across a stretch without values. */
  private boolean goesOn(Run run, Answer answer) {
    Windowing windows = Objects.requireNonNull(columns.windows());
    return answer.shown().equals(run.first.shown())
        && answer.origin().start() - run.last.start() <= Math.max(windows.size(), windows.step());
  }

  @Override
  public void endRecordings() {
    ended.addAll(open.values());
    open.clear();

    writeEnded();
  }

  private void writeEnded() {
    ended.sort(Comparator.comparingLong(run -> run.first.index()));
    for (Run run : ended) {
      List<String> row =
          new ArrayList<>(
              List.of(Long.toString(rows++), Formats.spreadsheetText(run.first.shown())));
      row.addAll(columns.place(run.first.origin(), run.last));
      row.add(Long.toString(run.windows));
      row.add(run.first.isUnknown() ? "" : Formats.exact(run.probabilities / run.windows));
      if (columns.familiarity()) {
        row.add(Formats.exact(run.familiarities / run.windows));
      }
      csv.writeRecord(row);
    }
    ended.clear();
  }

  private static final class Run {
    final Answer first;
    Origin last;
    long windows;
    double probabilities;
    double familiarities;

    Run(Answer first) {
      this.first = first;
      last = first.origin();
    }

    void add(Answer answer) {
      last = answer.origin();
      windows++;
      probabilities += answer.probabilities().probability(answer.label());
      familiarities += answer.familiarity();
    }
  }
}
