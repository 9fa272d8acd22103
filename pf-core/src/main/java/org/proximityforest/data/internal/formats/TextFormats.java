package org.proximityforest.data.internal.formats;

import java.io.IOException;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.ForwardingParser;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.arff.ArffTable;
import org.proximityforest.data.internal.delimited.DelimitedTable;
import org.proximityforest.data.internal.table.Tables;
import org.proximityforest.data.internal.text.Decoding;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Tag;
import org.proximityforest.data.internal.ts.TsParser;

/** Text of any kind. Its first lines tell ARFF and {@code .ts} from a table. */
final class TextFormats implements Format {
  @Override
  public SeriesParser open(Input input, Source source) throws IOException {
    Lines lines = new Lines(Decoding.open(input, source), source);
    return new ForwardingParser(chooseParser(lines, source)) {
      @Override
      public boolean breaksOffAt(long line) {
        return lines.breaksOffAt(line);
      }
    };
  }

  private static SeriesParser chooseParser(Lines lines, Source source) throws IOException {
    if (!lines.hasSample()) {
      throw source.fault(
          source.options.skippedLines > 0
              ? "`skipLines` leaves nothing of it"
              : "it is empty, so there are no series in it");
    }
    for (Line line : lines.sample()) {
      if (line.text().indexOf('@') >= 0) {
        Tag tag = Tag.of(line);
        if (ArffTable.startsWith(tag)) {
          return Tables.open(new ArffTable(lines, source), source);
        }
        if (TsParser.startsWith(tag)) {
          return new TsParser(lines, source);
        }
      }
    }
    return Tables.open(new DelimitedTable(lines, false, source), source);
  }
}
