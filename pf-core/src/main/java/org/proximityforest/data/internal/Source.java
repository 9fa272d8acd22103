package org.proximityforest.data.internal;

import com.google.common.collect.Iterables;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One file being read: its name and options, and what there is to say about it. */
public final class Source {
  /** The aspect of the description that says why the labels were taken from where they were. */
  public static final String GUESS = "guess";

  private static final int LONGEST_QUOTE = 40;
  private static final int MOST_LISTED = 6;

  /** The files of a folder tend to draw the same remarks. */
  private static final int MOST_NOTICES_OF_MEMBERS = 10;

  public final ReadSettings options;
  public final PlanDraft draft;

  /** Whether the caller builds a dataset, so that it needs labels and holds all the series. */
  public final boolean forDataset;

  /** Whether each answer is awaited as its rows arrive, so that reading must not run ahead. */
  public final boolean live;

  /** How many folders and archives it lies in. */
  public final int depth;

  private final String name;
  private final @Nullable Membership membership;
  private final Map<String, String> description = new LinkedHashMap<>(Map.of("format", "unknown"));
  private final Set<String> remarksOfMembers;
  private String labelAdvice = "";

  public Source(String name, ReadSettings options, boolean forDataset, boolean isStream) {
    this.name = name;
    this.options = options;
    this.forDataset = forDataset;
    draft = new PlanDraft();
    live = isStream && !forDataset && options.cutsWindows() && options.expectedShape != null;
    depth = 0;
    membership = null;
    remarksOfMembers = new HashSet<>();
  }

  private Source(Source container, String path, @Nullable Membership membership) {
    name = container.name.replaceFirst("/$", "") + "/" + path;
    options = container.options;
    draft = container.draft;
    forDataset = container.forDataset;
    live = false;
    depth = container.depth + 1;
    this.membership = membership;
    remarksOfMembers = container.remarksOfMembers;
  }

  /**
   * Returns the source of a small table beside the data, to which no option but the encoding
   * applies.
   */
  public static Source ofTable(
      Path file, @Nullable Charset encoding, @Nullable Consumer<String> notices) {
    ReadSettings plain = new ReadSettings();
    plain.encoding = encoding;
    plain.notices = notices;
    return new Source(file.toString(), plain, false, false);
  }

  /** Returns the source of a file in this folder. */
  public Source member(String path, Membership known) {
    return new Source(this, path, known);
  }

  /** Returns the source of something inside this file, such as an array. */
  public Source part(String path) {
    return new Source(this, path, membership);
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
        || draft.holdsRecordings
        || options.maxGap > 0
        || Objects.equals(options.splitsAtBlankLines, true);
  }

  /** Whether a recording is handed out step by step, and not as a whole. */
  public boolean readsSteps() {
    return options.cutsWindows() || draft.needsTimes || maxGap() > 0 || splitsAtBlankLines();
  }

  public double maxGap() {
    return options.maxGap > 0 ? options.maxGap : options.remembered.maxGap();
  }

  public boolean splitsAtBlankLines() {
    return Objects.equals(
        options.splitsAtBlankLines != null
            ? options.splitsAtBlankLines
            : options.remembered.splitsAtBlankLines(),
        true);
  }

  /** Returns what to add to the refusal of data without labels, or "". */
  public String labelAdvice() {
    return labelAdvice;
  }

  public void adviseOnLabels(String advice) {
    labelAdvice = advice;
  }

  public ReadFault fault(String cause) {
    return fault(0, cause);
  }

  /** Line 0 stands for a format that has no lines. */
  public ReadFault fault(long line, String cause) {
    return new ReadFault(
        place(line) + ": " + cause + (membership == null ? "" : membership.advice().get()));
  }

  public ReadFault damagedGzip() {
    return fault("the gzip data is cut off or damaged; copy the file again");
  }

  public void notice(String remark) {
    notice(0, remark);
  }

  public void notice(long line, String remark) {
    boolean repeated =
        depth > 0
            && (remarksOfMembers.size() == MOST_NOTICES_OF_MEMBERS
                || !remarksOfMembers.add(remark));
    if (options.notices != null && !repeated) {
      options.notices.accept(place(line) + ": " + remark);
    }
  }

  /** Gives a notice, unless the like was given of the model's training data. */
  public void routine(Remark matter, long line, String remark) {
    if (isNews(matter.name())) {
      notice(line, remark);
    }
  }

  /** Records a routine matter, and returns whether the user has yet to be told of it. */
  public boolean isNews(String matter) {
    draft.remark(matter);
    return !options.remembered.remarks().contains(matter);
  }

  private String place(long line) {
    return line == 0 ? name : name + ", line " + line;
  }

  public void describe(String aspect, String finding) {
    description.put(aspect, finding);
  }

  public void forget(String aspect) {
    description.remove(aspect);
  }

  /** Adds to what is named as left out. */
  public void leaveOut(String what) {
    String before = description.get("ignored");
    description.put("ignored", before == null ? what : before + "; " + what);
  }

  public Map<String, String> description() {
    return new LinkedHashMap<>(description);
  }

  /** Returns text from the file in quotes, cut to a length that suits a message. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  /** Returns the first few of some names, each in quotes. */
  public static String quote(Collection<String> names) {
    return listFirst(names, MOST_LISTED, Source::quote);
  }

  /** Describes the first so many items, and counts the rest. */
  public static <T> String listFirst(Collection<T> items, int most, Function<T, String> describe) {
    StringJoiner listed = new StringJoiner(", ");
    for (T item : Iterables.limit(items, most)) {
      listed.add(describe.apply(item));
    }
    return listed + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }
}
