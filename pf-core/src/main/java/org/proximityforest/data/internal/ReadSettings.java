package org.proximityforest.data.internal;

import java.nio.charset.Charset;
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
    @Nullable Boolean longLayout,
    @Nullable Boolean header,
    int skippedLines,
    @Nullable Character delimiter,
    @Nullable Character decimalMark,
    @Nullable Charset encoding,
    @Nullable ExpectedShape expectedShape,
    List<String> expectedClasses,
    @Nullable Consumer<String> notices) {}
