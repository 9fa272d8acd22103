package org.proximityforest.data.internal;

import java.util.LinkedHashMap;
import java.util.Map;

/** One file being read: its name and options, and what there is to say about it. */
public final class Source {
  private static final int LONGEST_QUOTE = 40;

  public final ReadSettings options;

  /** Whether the caller builds a dataset, so that it needs labels and holds all the series. */
  public final boolean forDataset;

  private final String name;
  private final Map<String, String> description = new LinkedHashMap<>();

  public Source(String name, ReadSettings options, boolean forDataset) {
    this.name = name;
    this.options = options;
    this.forDataset = forDataset;
    description.put("format", "unknown");
  }

  /** Whether the series go to a model one by one, which has no use for their labels. */
  public boolean forPrediction() {
    return !forDataset && options.expectedShape() != null;
  }

  /** Whether it matters that the labels name classes. */
  public boolean needsClasses() {
    return !forPrediction() && !options.unlabelled();
  }

  public ReadFault fault(String cause) {
    return new ReadFault(name + ": " + cause);
  }

  public ReadFault fault(long line, String cause) {
    return new ReadFault(name + ", line " + line + ": " + cause);
  }

  public void notice(String remark) {
    send(name + ": " + remark);
  }

  public void notice(long line, String remark) {
    send(name + ", line " + line + ": " + remark);
  }

  private void send(String notice) {
    if (options.notices() != null) {
      options.notices().accept(notice);
    }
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
