package org.proximityforest.cli.options;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.ReadOptions;
import picocli.CommandLine.Option;

/**
 * The data options that give columns and arrays their roles, and say where series start and end.
 */
final class TableOptions {
  @Option(
      names = "--value-columns",
      order = OptionSections.COLUMNS,
      paramLabel = "COLUMN",
      split = ",",
      description =
          "Those that hold the values, such as x,y,z, 3-26 by number, or 900..1700 by name.")
  private String @Nullable [] valueColumns;

  @Option(
      names = "--ignore-columns",
      order = OptionSections.COLUMNS + 1,
      paramLabel = "COLUMN",
      split = ",",
      description = "Those to leave out, such as a row index.")
  private String @Nullable [] ignoredColumns;

  @Option(
      names = "--id-column",
      order = OptionSections.COLUMNS + 2,
      paramLabel = "COLUMN",
      description = "The one that tells series apart, or several, as in subject,trial.")
  private @Nullable String idColumn;

  @Option(
      names = "--time-column",
      order = OptionSections.COLUMNS + 3,
      paramLabel = "COLUMN",
      description = "The one that orders time steps.")
  private @Nullable String timeColumn;

  @Option(
      names = "--channel-column",
      order = OptionSections.COLUMNS + 4,
      paramLabel = "COLUMN",
      description = "The one that names the channel of each row's values.")
  private @Nullable String channelColumn;

  @Option(
      names = "--part",
      order = OptionSections.COLUMNS + 5,
      paramLabel = "NAME",
      description = "The sheet of a workbook, or the array of an .npz or .mat file.")
  private @Nullable String part;

  @Option(
      names = "--layout",
      order = OptionSections.SERIES,
      paramLabel = "wide|long|columns",
      description =
          "A row is one series (wide) or one time step (long), or a column is one series.")
  private @Nullable String layout;

  @Option(
      names = "--blank-lines",
      order = OptionSections.SERIES + 1,
      paramLabel = "split|skip",
      description = "Whether a blank line ends a recording.")
  private @Nullable String blankLines;

  @Option(
      names = "--max-gap",
      order = OptionSections.SERIES + 2,
      paramLabel = "TIME",
      description = "End a recording where its time pauses for longer (seconds, for dates).")
  private @Nullable Double maxGap;

  @Option(
      names = "--interleaved",
      order = OptionSections.SERIES + 3,
      paramLabel = "N",
      description = "Each row holds N channels, as x,y,z,x,y,z.")
  private @Nullable Integer interleaved;

  @Option(
      names = "--blocks",
      order = OptionSections.SERIES + 4,
      paramLabel = "N",
      description = "Each row holds N channels, as x,x,y,y,z,z.")
  private @Nullable Integer blocks;

  @Option(
      names = "--axes",
      order = OptionSections.SERIES + 5,
      paramLabel = "AXIS",
      split = ",",
      description = "What an array's dimensions count, in order, such as series,steps,channels.")
  private String @Nullable [] axes;

  ReadOptions appliedTo(ReadOptions before) {
    return withSeries(withColumns(before));
  }

  private ReadOptions withColumns(ReadOptions before) {
    ReadOptions options = valueColumns == null ? before : before.valueColumns(valueColumns);
    options = ignoredColumns == null ? options : options.ignoreColumns(ignoredColumns);
    options = idColumn == null ? options : options.idColumn(idColumn);
    options = timeColumn == null ? options : options.timeColumn(timeColumn);
    options = channelColumn == null ? options : options.channelColumn(channelColumn);
    return part == null ? options : options.part(part);
  }

  private ReadOptions withSeries(ReadOptions before) {
    if (interleaved != null && blocks != null) {
      throw new IllegalArgumentException("--interleaved and --blocks contradict each other");
    }
    ReadOptions options =
        layout == null
            ? before
            : before.layout(Words.constant("--layout", layout, ReadOptions.Layout.values()));
    options =
        blankLines == null
            ? options
            : options.blankLines(Words.isFirst("--blank-lines", blankLines, "split", "skip"));
    options = maxGap == null ? options : options.maxGap(maxGap);
    options = interleaved == null ? options : options.interleaved(interleaved);
    options = blocks == null ? options : options.blocks(blocks);
    return axes == null
        ? options
        : options.axes(
            Arrays.stream(axes)
                .map(axis -> Words.constant("--axes", axis, ReadOptions.Axis.values()))
                .toArray(ReadOptions.Axis[]::new));
  }
}
