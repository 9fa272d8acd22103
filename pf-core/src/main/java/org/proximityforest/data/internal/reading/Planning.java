package org.proximityforest.data.internal.reading;

import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.LabelKind;
import org.proximityforest.data.internal.plan.Purpose;
import org.proximityforest.data.internal.plan.ReadPlan;
import org.proximityforest.data.internal.plan.SeriesPlan;

/** A source as planners see it: with the user's options, and what has been decided so far. */
public final class Planning extends Source {
  public final ReadSettings options;
  public final PlanDraft draft;

  /** Whether the caller builds a dataset, so that it needs labels and holds all the series. */
  public final boolean forDataset;

  private final boolean isLive;
  private final @Nullable Membership membership;

  public Planning(String name, ReadSettings options, boolean forDataset, boolean isStream) {
    super(name, new Notices(options.notices, options.remembered.remarks()));
    this.options = options;
    this.forDataset = forDataset;
    draft = new PlanDraft();
    isLive = isStream && !forDataset && options.cutsWindows() && options.expectedShape != null;
    membership = null;
  }

  /** Starts on a file in a folder. */
  public Planning(Planning folder, String path, Membership membership) {
    super(folder, path, membership.advice());
    options = folder.options;
    draft = folder.draft;
    forDataset = folder.forDataset;
    isLive = false;
    this.membership = membership;
  }

  /** Returns what parsers are to follow, as it stands. */
  public SeriesPlan seriesPlan() {
    ReadPlan remembered = options.remembered;
    return new SeriesPlan(
        forDataset ? Purpose.DATASET : forPrediction() ? Purpose.PREDICTION : Purpose.INSPECTION,
        isLive,
        options.windowSize,
        options.windowStep,
        options.maxGap > 0 ? options.maxGap : remembered.maxGap(),
        Objects.equals(
            options.splitsAtBlankLines != null
                ? options.splitsAtBlankLines
                : remembered.splitsAtBlankLines(),
            true),
        draft.needsTimes(),
        draft.dayFirst(options),
        options.labelsFile != null || options.groupsFile != null,
        labelKind());
  }

  /** Returns what the labels are, by the options or by what the input has declared so far. */
  public LabelKind labelKind() {
    if (!options.regression && !draft.hasDeclaredTargets()) {
      return LabelKind.CLASS;
    }
    return Objects.requireNonNullElse(options.lastTarget, options.remembered.lastTarget())
        ? LabelKind.LAST
        : LabelKind.MEAN;
  }

  /** Whether the labels are numbers to predict. */
  public boolean hasTargets() {
    return labelKind() != LabelKind.CLASS;
  }

  /** Returns the encoding that an option gives, which then counts as honoured. */
  public @Nullable Charset encoding() {
    draft.honour(ReadOption.ENCODING);
    return options.encoding;
  }

  public String sensor() {
    return membership == null ? "" : membership.sensor();
  }

  public Membership.Labelling labelling() {
    return membership == null ? Membership.Labelling.CONTENT : membership.labelling();
  }

  /** Whether the series go to a model one by one, which has no use for their labels. */
  public boolean forPrediction() {
    return !forDataset && options.expectedShape != null;
  }

  /** Whether a column without a telling name may be taken for the labels. */
  public boolean seeksLabels() {
    return !options.unlabelled
        && options.labelsFile == null
        && labelling() == Membership.Labelling.CONTENT;
  }

  /** Whether it matters that the labels name classes. */
  public boolean needsClasses() {
    return !forPrediction() && seeksLabels();
  }

  /** Whether the options or the labels show that it holds recordings, which are cut into series. */
  public boolean cutsRecordings() {
    return options.cutsWindows()
        || draft.holdsRecordings()
        || options.maxGap > 0
        || Objects.equals(options.splitsAtBlankLines, true);
  }

  /** Returns the plan for a model to remember, which is empty if there is nothing to. */
  public String rememberedText() {
    return draft.text(options, labelKind(), notices.matters());
  }
}
