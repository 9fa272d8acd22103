package org.proximityforest.data.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One file being read: its name and options, and what there is to say about it. */
public final class Source {
  /** The aspect of the description that says why the labels were taken from where they were. */
  public static final String GUESS = "guess";

  private static final int LONGEST_QUOTE = 40;

  /** The files of a folder tend to draw the same remarks. */
  private static final int MOST_NOTICES_OF_MEMBERS = 10;

  public final ReadSettings options;

  /** Whether the caller builds a dataset, so that it needs labels and holds all the series. */
  public final boolean forDataset;

  /** Whether each answer is awaited as its rows arrive, so that reading must not run ahead. */
  public final boolean live;

  /** How many folders and archives it lies in. */
  public final int depth;

  private final String name;
  private final boolean labelledOutside;
  private final Map<String, String> description = new LinkedHashMap<>();
  private final Set<String> remarksOfMembers;

  public Source(String name, ReadSettings options, boolean forDataset, boolean isStream) {
    this.name = name;
    this.options = options;
    this.forDataset = forDataset;
    live = isStream && !forDataset && options.cutsWindows() && options.expectedShape() != null;
    depth = 0;
    labelledOutside = options.labelsFile() != null;
    remarksOfMembers = new HashSet<>();
    description.put("format", "unknown");
  }

  private Source(Source container, String member, boolean labelledOutside) {
    name = container.name.replaceFirst("/$", "") + "/" + member;
    options = container.options;
    forDataset = container.forDataset;
    live = false;
    depth = container.depth + 1;
    this.labelledOutside = labelledOutside || container.labelledOutside;
    remarksOfMembers = container.remarksOfMembers;
    description.put("format", "unknown");
  }

  /**
   * Returns the source of a small table beside the data, to which no option but the encoding
   * applies.
   */
  public static Source ofTable(
      Path file, @Nullable Charset encoding, @Nullable Consumer<String> notices) {
    ReadSettings plain =
        new ReadSettings(
            false, null, null, null, null, List.of(), null, null, 0, null, null, encoding, null,
            List.of(), 0, 0, false, null, null, null, null, notices);
    return new Source(file.toString(), plain, false, false);
  }

  /** Returns the source of a file in this folder, which may have a label from its subfolder. */
  public Source member(String path, boolean hasLabel) {
    return new Source(this, path, hasLabel);
  }

  /** Whether the series go to a model one by one, which has no use for their labels. */
  public boolean forPrediction() {
    return !forDataset && options.expectedShape() != null;
  }

  /** Whether a column without a telling name may be taken for the labels. */
  public boolean seeksLabels() {
    return !options.unlabelled() && !labelledOutside;
  }

  /** Whether it matters that the labels name classes. */
  public boolean needsClasses() {
    return !forPrediction() && seeksLabels();
  }

  public ReadFault fault(String cause) {
    return new ReadFault(name + ": " + cause);
  }

  /** Line 0 stands for a format that has no lines. */
  public ReadFault fault(long line, String cause) {
    return new ReadFault(place(line) + ": " + cause);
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
    if (options.notices() != null && !repeated) {
      options.notices().accept(place(line) + ": " + remark);
    }
  }

  private String place(long line) {
    return line == 0 ? name : name + ", line " + line;
  }

  public void describe(String aspect, String finding) {
    description.put(aspect, finding);
  }

  public Map<String, String> description() {
    return new LinkedHashMap<>(description);
  }

  /** Returns text from the file in quotes, cut to a length that suits a message. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }
}
