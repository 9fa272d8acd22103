package org.proximityforest.data.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.recordings.ListedParser;
import org.proximityforest.data.internal.recordings.MomentsParser;
import org.proximityforest.data.internal.recordings.ReadAheadParser;
import org.proximityforest.data.internal.recordings.WindowParser;
import org.proximityforest.data.internal.table.ColumnNames;

/** Every format that is read. */
public final class Formats {
  /** In the order in which they are asked. Text has no signature, so it takes what is left. */
  private static final List<Format> ALL =
      List.of(new ContainerFormats(), new NumpyFormat(), new ForeignFormats(), new TextFormats());

  private Formats() {}

  /** Returns the input's series, with labels and groups from their files, and cut into windows. */
  public static SeriesParser open(Input input, Source source) throws IOException {
    SeriesParser parser = parser(input, source);
    try {
      parser = listed(parser, source, ColumnNames.LABEL, source.options.labelsFile());
      parser = listed(parser, source, ColumnNames.GROUP, source.options.groupsFile());
    } catch (IOException | RuntimeException e) {
      parser.close();
      throw e;
    }
    boolean readsAhead = source.options.wholeRecordings() && !source.forDataset;
    parser = source.forDataset || readsAhead ? new MomentsParser(parser) : parser;
    parser = source.options.cutsWindows() ? new WindowParser(parser, source) : parser;
    return readsAhead ? new ReadAheadParser(parser) : parser;
  }

  private static SeriesParser listed(
      SeriesParser parser, Source source, ColumnNames kind, @Nullable Path file)
      throws IOException {
    if (file == null) {
      return parser;
    }
    Source table = Source.ofTable(file, source.options.encoding(), source.options.notices());
    return new ListedParser(parser, source, kind, SideTables.read(file, table), table);
  }

  static SeriesParser parser(Input input, Source source) throws IOException {
    for (Format format : ALL) {
      SeriesParser parser = format.open(input, source);
      if (parser != null) {
        return parser;
      }
    }
    throw new IllegalStateException("the last format takes any input");
  }
}
