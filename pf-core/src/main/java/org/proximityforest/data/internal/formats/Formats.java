package org.proximityforest.data.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Format;
import org.proximityforest.data.internal.Input;
import org.proximityforest.data.internal.ReadOption;
import org.proximityforest.data.internal.SeriesParser;
import org.proximityforest.data.internal.Source;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.listings.Listings;
import org.proximityforest.data.internal.recordings.Assembler;
import org.proximityforest.data.internal.recordings.MomentsParser;
import org.proximityforest.data.internal.recordings.PartParser;
import org.proximityforest.data.internal.recordings.ReadAheadParser;
import org.proximityforest.data.internal.recordings.WindowParser;

/** Every format that is read. */
public final class Formats {
  /** In the order in which they are asked. Text has no signature, so it takes what is left. */
  private static final List<Format> ALL =
      List.of(new ContainerFormats(), new BinaryFormats(), new ForeignFormats(), new TextFormats());

  private Formats() {}

  /** Returns the input's series, with labels and groups from their files, and cut into windows. */
  public static SeriesParser open(Input input, Source source) throws IOException {
    Listings labels = listings(source.options.labelsFile, ColumnNames.LABEL, source);
    Listings groups = listings(source.options.groupsFile, ColumnNames.GROUP, source);
    SeriesParser parser = parser(input, source);
    try {
      source.draft.checkOptions(source);
      return staged(parser, labels, groups, source);
    } catch (IOException | RuntimeException e) {
      parser.close();
      throw e;
    }
  }

  private static SeriesParser staged(
      SeriesParser content, @Nullable Listings labels, @Nullable Listings groups, Source source)
      throws IOException {
    boolean readsAhead =
        source.options.wholeRecordings && source.options.calibration == null && !source.forDataset;
    SeriesParser parser =
        source.maxGap() > 0 || source.splitsAtBlankLines()
            ? new PartParser(content, source)
            : content;
    parser = groups == null ? parser : groups.around(parser);
    // Unlabelled stretches count towards the moments, as they will when predicting.
    parser = source.forDataset || readsAhead ? new MomentsParser(parser) : parser;
    parser = labels == null ? parser : labels.around(parser);
    parser =
        source.options.cutsWindows()
            ? new WindowParser(parser, source)
            : new Assembler(parser, source);
    return readsAhead ? new ReadAheadParser(parser) : parser;
  }

  private static @Nullable Listings listings(@Nullable Path file, ColumnNames kind, Source source)
      throws IOException {
    if (file == null) {
      return null;
    }
    Source table = Source.ofTable(file, source.options.encoding, source.options.notices);
    if (source.options.encoding != null) {
      source.draft.honour(ReadOption.ENCODING);
    }
    return new Listings(SideTables.read(file, table), kind, table, source);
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
