package org.proximityforest.data;

import java.util.Objects;
import org.proximityforest.data.internal.reading.RawSeries;

/**
 * Where a series comes from. It is immutable. Any text that its input does not give is empty.
 *
 * @since 1.1
 */
public final class Origin {
  static final Origin UNKNOWN = new Origin("", "", "", 0, "", "");

  private final String id;
  private final String file;
  private final String group;
  private final long start;
  private final String startTime;
  private final String endTime;

  private Origin(
      String id, String file, String group, long start, String startTime, String endTime) {
    this.id = id;
    this.file = file;
    this.group = group;
    this.start = start;
    this.startTime = startTime;
    this.endTime = endTime;
  }

  /**
   * {@return the origin of a series that was not read from a file} It has no times.
   *
   * @param id that of the series or its recording, or ""
   * @param file its file's path in a folder, or ""
   * @param group such as the person recorded, or ""
   * @param start the position of a window's first step in its recording, or 0
   * @since 1.3
   */
  public static Origin of(String id, String file, String group, long start) {
    return new Origin(
        Objects.requireNonNull(id),
        Objects.requireNonNull(file),
        Objects.requireNonNull(group),
        start,
        "",
        "");
  }

  static Origin of(RawSeries raw) {
    String id = raw.fullId();
    boolean unknown =
        id.isEmpty() && raw.group.isEmpty() && raw.start == 0 && raw.startTime.isEmpty();
    return unknown
        ? UNKNOWN
        : new Origin(id, raw.file, raw.group, raw.start, raw.startTime, raw.endTime);
  }

  Origin inGroup(String group) {
    return new Origin(id, file, group, start, startTime, endTime);
  }

  /**
   * {@return the id of the series or its recording, its file's path in a folder, or both as {@code
   * file:id}}
   */
  public String id() {
    return id;
  }

  /**
   * {@return its file's path in a folder or an archive}
   *
   * @since 1.2
   */
  public String file() {
    return file;
  }

  /** {@return the group that it was given, such as the person recorded} */
  public String group() {
    return group;
  }

  /**
   * {@return the position in its recording of the first step of a window or a labelled stretch,
   * counted from 0; otherwise 0}
   */
  public long start() {
    return start;
  }

  /** {@return the time of a window's first step, as written} */
  public String startTime() {
    return startTime;
  }

  /** {@return the time of a window's last step, as written} */
  public String endTime() {
    return endTime;
  }

  @Override
  public String toString() {
    return "Origin[id=" + id + ", group=" + group + ", start=" + start + "]";
  }
}
