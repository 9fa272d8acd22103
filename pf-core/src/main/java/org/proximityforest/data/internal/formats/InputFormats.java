package org.proximityforest.data.internal.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.columns.ColumnNames;
import org.proximityforest.data.internal.listings.ListingPlanner;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Format;
import org.proximityforest.data.internal.reading.Input;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.recordings.Assembler;
import org.proximityforest.data.internal.recordings.LabelFilter;
import org.proximityforest.data.internal.recordings.MomentsParser;
import org.proximityforest.data.internal.recordings.PartParser;
import org.proximityforest.data.internal.recordings.ReadAheadParser;
import org.proximityforest.data.internal.recordings.WindowParser;

/** Every format that is read. */
public final class InputFormats {
  /** In the order in which they are asked. Text has no signature, so it takes what is left. */
  private static final List<Format> ALL =
      List.of(new ContainerFormats(), new BinaryFormats(), new ForeignFormats(), new TextFormats());

  private InputFormats() {}

  /** Returns the input's series, with labels and groups from their files, and cut into windows. */
  public static SeriesParser open(Input input, Planning planning) throws IOException {
    ListingPlanner labels = listings(planning.options.labelsFile, ColumnNames.LABEL, planning);
    ListingPlanner groups = listings(planning.options.groupsFile, ColumnNames.GROUP, planning);
    SeriesParser parser = parser(input, planning);
    try {
      if ((parser.hasLabels() && !planning.options.unlabelled)
          || labels != null
          || planning.forPrediction()) {
        planning.draft.honour(ReadOption.IGNORE_LABELS);
      }
      if (planning.hasTargets()) {
        planning.describe(Source.TASK, "regression");
        if (planning.options.cutsWindows()) {
          planning.draft.honour(ReadOption.WINDOW_TARGET);
        }
      }
      planning.draft.checkOptions(planning);
      return staged(parser, labels, groups, planning);
    } catch (IOException | RuntimeException e) {
      parser.close();
      throw e;
    }
  }

  private static SeriesParser staged(
      SeriesParser content,
      @Nullable ListingPlanner labels,
      @Nullable ListingPlanner groups,
      Planning planning)
      throws IOException {
    boolean readsAhead =
        planning.options.wholeRecordings
            && planning.options.calibration == null
            && !planning.forDataset;
    SeriesPlan plan = planning.seriesPlan();
    SeriesParser parser =
        plan.maxGap() > 0 || plan.splitsAtBlankLines()
            ? new PartParser(content, plan, planning.options.maxGap > 0, planning)
            : content;
    parser = groups == null ? parser : groups.around(parser);
    // Unlabelled stretches count towards the moments, as they will when predicting.
    parser = planning.forDataset || readsAhead ? new MomentsParser(parser) : parser;
    parser = labels == null ? parser : labels.around(parser);
    boolean labelled =
        parser.hasLabels() && !planning.forPrediction() && !planning.options.unlabelled;
    List<String> ignored = labelled ? ignoredLabels(planning) : List.of();
    parser =
        plan.cutsWindows()
            ? new WindowParser(parser, plan, labelled, ignored, planning)
            : new Assembler(parser, plan, planning);
    parser =
        ignored.isEmpty()
            ? parser
            : new LabelFilter(parser, ignored, planning.options.expectedShape == null, planning);
    return readsAhead ? new ReadAheadParser(parser) : parser;
  }

  private static List<String> ignoredLabels(Planning planning) {
    List<String> given = planning.options.ignoredLabels;
    return given.isEmpty() ? planning.options.remembered.ignoredLabels() : given;
  }

  private static @Nullable ListingPlanner listings(
      @Nullable Path file, ColumnNames kind, Planning planning) throws IOException {
    if (file == null) {
      return null;
    }
    Planning table = SideTables.sourceOf(file, planning.encoding(), planning.options.notices);
    return new ListingPlanner(SideTables.read(file, table), kind, table, planning);
  }

  static SeriesParser parser(Input input, Planning planning) throws IOException {
    for (Format format : ALL) {
      SeriesParser parser = format.open(input, planning);
      if (parser != null) {
        return parser;
      }
    }
    throw new IllegalStateException("the last format takes any input");
  }
}
