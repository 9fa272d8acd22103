package org.proximityforest.data.internal.reading;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The name of something that is being read, and the place for all that there is to say about it.
 */
public sealed class Source permits Planning {
  /** The aspect of the description that says why the labels were taken from where they were. */
  public static final String GUESS = "guess";

  /** The aspect of the description that is there only if the labels are numbers to predict. */
  public static final String TASK = "task";

  /** How many folders and archives it lies in. */
  public final int depth;

  final Notices notices;
  private final String name;
  private final Supplier<String> advice;
  private final Map<String, String> description = new LinkedHashMap<>(Map.of("format", "unknown"));

  Source(String name, Notices notices) {
    this.name = name;
    this.notices = notices;
    advice = () -> "";
    depth = 0;
  }

  /** Takes what to add to any refusal of it. */
  Source(Source container, String path, Supplier<String> advice) {
    name = container.name.replaceFirst("/$", "") + "/" + path;
    notices = container.notices;
    this.advice = advice;
    depth = container.depth + 1;
  }

  /** Returns the source of something inside this file, such as an array. */
  public Source part(String path) {
    return new Source(this, path, advice);
  }

  public String name() {
    return name;
  }

  public ReadFault fault(String cause) {
    return fault(0, cause);
  }

  /** Line 0 stands for a format that has no lines. */
  public ReadFault fault(long line, String cause) {
    return new ReadFault(place(line) + ": " + cause + advice.get());
  }

  public ReadFault damagedGzip() {
    return fault("the gzip data is cut off or damaged; copy the file again");
  }

  public void notice(String remark) {
    notice(0, remark);
  }

  public void notice(long line, String remark) {
    notices.tell(place(line), remark, depth > 0);
  }

  /** Gives a notice, unless the like was given of the model's training data. */
  public void noticeIfNew(Remark matter, long line, String remark) {
    if (isNew(matter.name())) {
      notice(line, remark);
    }
  }

  /** Gives a notice of something that may have been data, whatever a model remembers. */
  public void noticeAlways(Remark matter, long line, String remark) {
    notices.record(matter.name());
    notice(line, remark);
  }

  /**
   * Records a matter for a model to remember, and returns whether its user has yet to hear of it.
   */
  public boolean isNew(String matter) {
    return notices.record(matter);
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
}
