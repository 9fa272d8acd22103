package org.proximityforest.data.internal.reading;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ArrayBacked;
import org.proximityforest.data.internal.plan.ArrayAxis;
import org.proximityforest.data.internal.plan.FilePattern;
import org.proximityforest.data.internal.plan.ReadPlan;
import org.proximityforest.data.internal.plan.TableLayout;

/**
 * What a user has said about a file, as readers see it. Null, 0 and an empty list leave a matter to
 * the content. Fields are set only on a fresh copy, before it is handed out.
 */
public final class ReadSettings implements Cloneable {
  public @Nullable FilePattern files;
  public @Nullable String part;
  public List<ArrayAxis> axes = List.of();

  public @Nullable Charset encoding;
  public int skippedLines;
  public @Nullable Character delimiter;
  public @Nullable Character decimalMark;
  public @Nullable Boolean header;
  public @Nullable Boolean dayFirst;

  public @Nullable TableLayout layout;
  public boolean regression;
  public boolean takesDeclaredTargets;
  public @Nullable Boolean lastTarget;
  public boolean unlabelled;
  public List<String> ignoredLabels = List.of();
  public @Nullable String labelColumn;
  public @Nullable String idColumn;
  public @Nullable String groupColumn;
  public @Nullable String timeColumn;
  public @Nullable String channelColumn;
  public List<String> valueColumns = List.of();
  public List<String> ignoredColumns = List.of();
  public int interleavedChannels;
  public int channelBlocks;

  public @Nullable Path labelsFile;
  public @Nullable Path groupsFile;
  public @Nullable Boolean splitsAtBlankLines;
  public double maxGap;
  public int windowSize;
  public int windowStep;
  public boolean wholeRecordings;

  /** A series whose recording stands in for that of each one read. */
  public @Nullable ArrayBacked calibration;

  // Of the training data of the model that the file is read for.
  public @Nullable ExpectedShape expectedShape;
  public List<String> expectedClasses = List.of();
  public ReadPlan remembered = ReadPlan.NONE;

  public @Nullable Consumer<String> notices;

  /** Returns whether recordings are cut into windows. */
  public boolean cutsWindows() {
    return windowSize > 0;
  }

  public ReadSettings copy() {
    try {
      return (ReadSettings) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
