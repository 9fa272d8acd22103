package org.proximityforest.data.internal.formats;

import java.io.IOException;
import org.proximityforest.data.internal.arff.ArffTable;
import org.proximityforest.data.internal.delimited.DelimitedPlanner;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Format;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.table.TablePlanner;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Tag;
import org.proximityforest.data.internal.text.TextPlanner;
import org.proximityforest.data.internal.text.Times;
import org.proximityforest.data.internal.ts.TsParser;

/** Text of any kind. Its first lines tell ARFF and {@code .ts} from a table. */
final class TextFormats implements Format {
  @Override
  public SeriesParser open(Input input, Planning planning) throws IOException {
    Lines lines = TextPlanner.open(input, planning);
    return new ForwardingParser(chooseParser(lines, planning)) {
      @Override
      public boolean breaksOffAt(long line) {
        return lines.breaksOffAt(line);
      }
    };
  }

  private static SeriesParser chooseParser(Lines lines, Planning planning) throws IOException {
    if (!lines.hasSample()) {
      throw planning.fault(
          planning.options.skippedLines > 0
              ? "`skipLines` leaves nothing of it"
              : "it is empty, so there are no series in it");
    }
    for (Line line : lines.sample()) {
      if (line.text().indexOf('@') >= 0) {
        Tag tag = Tag.of(line);
        if (ArffTable.startsWith(tag)) {
          return TablePlanner.open(new ArffTable(lines, planning.seriesPlan(), planning), planning);
        }
        if (TsParser.startsWith(tag)) {
          SeriesPlan plan = planning.seriesPlan();
          Times times = new Times(Numbers.PLAIN, plan, planning.draft.dayZero, planning);
          TsParser parser = new TsParser(lines, plan, times, planning.seeksLabels(), planning);
          if (parser.targetsLine() > 0) {
            if (!planning.options.takesDeclaredTargets) {
              throw planning.fault(
                  parser.targetsLine(),
                  "this is regression data (@targetLabel true); a classifier needs class labels");
            }
            planning.draft.settleDeclaredTargets();
          }
          return parser;
        }
      }
    }
    return TablePlanner.open(
        DelimitedPlanner.open(lines, /* isSheet= */ false, planning), planning);
  }
}
