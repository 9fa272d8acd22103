package org.proximityforest.data.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a user has said about a file, as readers see it. Null leaves a matter to the content. */
public record ReadSettings(
    boolean unlabelled,
    @Nullable String labelColumn,
    @Nullable String idColumn,
    @Nullable String timeColumn,
    @Nullable String channelColumn,
    List<String> ignoredColumns,
    @Nullable TableLayout layout,
    @Nullable Boolean header,
    int skippedLines,
    @Nullable Character delimiter,
    @Nullable Character decimalMark,
    @Nullable Charset encoding,
    @Nullable ExpectedShape expectedShape,
    List<String> expectedClasses,
    int windowSize,
    int windowStep,
    boolean wholeRecordings,
    @Nullable Path labelsFile,
    @Nullable Path groupsFile,
    @Nullable String groupColumn,
    @Nullable String part,
    @Nullable Consumer<String> notices) {
  /** Returns whether recordings are cut into windows. */
  public boolean cutsWindows() {
    return windowSize > 0;
  }
}
