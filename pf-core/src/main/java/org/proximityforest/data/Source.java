package org.proximityforest.data;

import java.util.LinkedHashMap;
import java.util.Map;

/** One file being read: its name and options, and what there is to say about it. */
final class Source {
  private static final int LONGEST_QUOTE = 40;

  final ReadOptions options;

  /** Whether the caller builds a dataset, so that it needs labels and holds all the series. */
  final boolean forDataset;

  private final String name;
  private final Map<String, String> description = new LinkedHashMap<>();

  Source(String name, ReadOptions options, boolean forDataset) {
    this.name = name;
    this.options = options;
    this.forDataset = forDataset;
    description.put("format", "unknown");
  }

  /** Whether the series go to a model one by one, which has no use for their labels. */
  boolean forPrediction() {
    return !forDataset && options.expectedShape != null;
  }

  /** Whether it matters that the labels name classes. */
  boolean needsClasses() {
    return !forPrediction() && !options.unlabelled;
  }

  DataException fault(String cause) {
    return new DataException(name + ": " + cause);
  }

  DataException fault(long line, String cause) {
    return new DataException(name + ", line " + line + ": " + cause);
  }

  void notice(String remark) {
    send(name + ": " + remark);
  }

  void notice(long line, String remark) {
    send(name + ", line " + line + ": " + remark);
  }

  private void send(String notice) {
    if (options.notices != null) {
      options.notices.accept(notice);
    }
  }

  void describe(String aspect, String finding) {
    description.put(aspect, finding);
  }

  Map<String, String> description() {
    return new LinkedHashMap<>(description);
  }

  /** Returns text from the file in quotes, cut to a length that suits a message. */
  static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + (cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }
}
