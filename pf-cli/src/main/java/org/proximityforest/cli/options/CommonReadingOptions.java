package org.proximityforest.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Windowing;
import picocli.CommandLine.Option;

/**
 * The data options that most people need first: where the labels and groups are, and how recordings
 * are cut.
 */
final class CommonReadingOptions {
  @Option(
      names = "--window-size",
      order = OptionSections.COMMON,
      paramLabel = "N",
      description = "Cut recordings into series of N time steps (default: as a model's were).")
  private @Nullable Integer windowSize;

  @Option(
      names = "--window-step",
      order = OptionSections.COMMON + 1,
      paramLabel = "M",
      description = "Start a window every M time steps (default: N, or as a model's did).")
  private @Nullable Integer windowStep;

  @Option(
      names = "--files",
      order = OptionSections.COMMON + 2,
      paramLabel = "PATTERN",
      description =
          "Which files of a folder or zip to read, and what their names mean, such as '{label}/{group}_*'. It also takes **, {id} and {sensor}, and names a workbook's sheets.")
  private @Nullable String files;

  @Option(
      names = "--label-column",
      order = OptionSections.COMMON + 3,
      paramLabel = "COLUMN",
      description = "The label's column: first, last, a name, or a number from 1.")
  private @Nullable String labelColumn;

  @Option(
      names = "--labels",
      order = OptionSections.COMMON + 4,
      paramLabel = "FILE",
      description =
          "Labels in a file of their own: one a line, for each series or step; a table of id and label; or one of start, end or duration, label and perhaps file, in the recording's time.")
  @Nullable Path labels;

  @Option(
      names = "--no-labels",
      order = OptionSections.COMMON + 5,
      description = "The data has no label column.")
  private boolean noLabels;

  @Option(
      names = "--group-column",
      order = OptionSections.COMMON + 6,
      paramLabel = "COLUMN",
      description = "The column, such as a person's, whose series cross-validation keeps together.")
  private @Nullable String groupColumn;

  @Option(
      names = "--groups",
      order = OptionSections.COMMON + 7,
      paramLabel = "FILE",
      description = "The same from a file: one a line, or a table of id and group.")
  @Nullable Path groups;

  @Option(
      names = "--ignore-labels",
      order = OptionSections.COMMON + 8,
      paramLabel = "LABEL",
      split = ",",
      description =
          "Leave out what has these labels, such as one for 'between activities'. predict keeps it.")
  private String @Nullable [] ignoredLabels;

  @Option(
      names = "--regression",
      order = OptionSections.COMMON + 9,
      description =
          "The labels are numbers to predict. A .ts file may say so itself, and a model remembers it.")
  boolean regression;

  @Option(
      names = "--window-target",
      order = OptionSections.COMMON + 10,
      paramLabel = "mean|last",
      description =
          "In regression, a window's target is the mean of its steps' (default), or the last.")
  private @Nullable String windowTarget;

  /** Adds the two files, which belong to one input. */
  ReadOptions withFiles(ReadOptions before) {
    if (labels != null && (noLabels || labelColumn != null)) {
      throw new IllegalArgumentException(
          "--labels contradicts --no-labels and --label-column, which are about the data. In the file of labels, call their column 'label'; --ignore-columns leaves one of the data out");
    }
    ReadOptions options = labels == null ? before : before.labels(labels);
    return groups == null ? options : options.groups(groups);
  }

  /** Adds all the others. */
  ReadOptions appliedTo(ReadOptions before) {
    if (noLabels && labelColumn != null) {
      throw new IllegalArgumentException("--no-labels and --label-column contradict each other");
    }
    if (groupColumn != null && groups != null) {
      throw new IllegalArgumentException("--group-column and --groups contradict each other");
    }
    ReadOptions options = noLabels ? before.noLabels() : before;
    options = labelColumn == null ? options : options.labelColumn(labelColumn);
    options = groupColumn == null ? options : options.groupColumn(groupColumn);
    options = ignoredLabels == null ? options : options.ignoreLabels(ignoredLabels);
    options = regression ? options.task(ReadOptions.Task.REGRESSION) : options;
    options =
        windowTarget == null
            ? options
            : options.windowTarget(!Words.isFirst("--window-target", windowTarget, "mean", "last"));
    return withWindows(files == null ? options : options.files(files));
  }

  /** The options may have a model's windows. */
  private ReadOptions withWindows(ReadOptions options) {
    Windowing usual = options.windowing().orElse(null);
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
