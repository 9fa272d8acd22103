package org.proximityforest.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Windowing;
import picocli.CommandLine.Option;

/** The data options that cut recordings, and that bring labels and groups from elsewhere. */
final class RecordingOptions {
  @Option(
      names = "--labels",
      order = 120,
      paramLabel = "FILE",
      description = "Labels in a file of their own: one a line, or a table of id and label.")
  @Nullable Path labels;

  @Option(
      names = "--window-size",
      order = 121,
      paramLabel = "N",
      description = "Cut recordings into series of N time steps (default: as a model's were).")
  private @Nullable Integer windowSize;

  @Option(
      names = "--window-step",
      order = 122,
      paramLabel = "M",
      description = "Start a window every M time steps (default: N, or as a model's did).")
  private @Nullable Integer windowStep;

  @Option(
      names = "--group-column",
      order = 123,
      paramLabel = "COLUMN",
      description = "The column, such as a person's, whose series cross-validation keeps together.")
  private @Nullable String groupColumn;

  @Option(
      names = "--groups",
      order = 124,
      paramLabel = "FILE",
      description = "The same from a file like that of --labels.")
  @Nullable Path groups;

  /** Adds all but the two files to options that may have a model's windows. */
  ReadOptions appliedTo(ReadOptions before) {
    if (groupColumn != null && groups != null) {
      throw new IllegalArgumentException("--group-column and --groups contradict each other");
    }
    ReadOptions options = groupColumn == null ? before : before.groupColumn(groupColumn);
    Windowing usual = before.windowing().orElse(null);
    if (windowSize != null) {
      int step = usual != null && usual.size() == windowSize ? usual.step() : windowSize;
      return options.windows(new Windowing(windowSize, windowStep == null ? step : windowStep));
    }
    if (windowStep != null && usual == null) {
      throw new IllegalArgumentException("--window-step needs --window-size");
    }
    return windowStep == null || usual == null
        ? options
        : options.windows(new Windowing(usual.size(), windowStep));
  }
}
