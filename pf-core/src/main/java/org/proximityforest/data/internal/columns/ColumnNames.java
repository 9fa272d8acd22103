package org.proximityforest.data.internal.columns;

import java.util.Locale;
import java.util.regex.Pattern;

/** What people call the columns of a table. Case, spaces and punctuation do not count. */
public enum ColumnNames {
  LABEL(
      "class label target classes labels classlabel classname classval classvalue classvals"
          + " classid labelid targetclass classattribute"),
  ID(
      "id series seriesid instance instances instanceid case caseid sampleid uniqueid tsid itemid"
          + " sequence sequenceid seqid recording recordingid trial trialid"),
  TIME(
      "time t timestamp timestamps timepoint timepoints timestep timeindex timeidx step date"
          + " datetime ds readingid times timems timesec seconds frame"),
  CHANNEL("channel channelid dim dimid dimension variable kind"),
  GROUP(
      "group groups groupid subject subjects subjectid person persons people participant participants patient patients user users fold folds"),
  FILE("file filename filepath path name"),
  /** What a spectrum runs along. */
  AXIS(
      "wavelength wavelengthnm wavenumber wavenumbercm1 nm frequency frequencyhz freq hz ramanshift mz"),
  INDEX("index idx row rowid rownames no nr unnamed0 unnamed01 level0"),
  NOTES("note notes comment comments remark remarks description");

  private final String spellings;

  ColumnNames(String spellings) {
    this.spellings = " " + spellings + " ";
  }

  public boolean includes(String name) {
    return spellings.contains(" " + simplify(name) + " ");
  }

  public static boolean isKnown(String name) {
    // One letter, or a word such as "patient", is as likely a label as a column's name.
    for (ColumnNames kind : values()) {
      if (name.length() > 1
          && kind != GROUP
          && kind != FILE
          && kind != AXIS
          && kind != NOTES
          && kind.includes(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a column of this name identifies rows, as {@code patient_id} does. */
  public static boolean identifiesRows(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return ID.includes(name)
        || INDEX.includes(name)
        || name.equals("#")
        || lower.endsWith("_id")
        || lower.endsWith(" id")
        || name.endsWith("Id")
        || (name.endsWith("ID") && !name.equals(name.toUpperCase(Locale.ROOT)));
  }

  /** Returns whether it is named as sensors and their axes are. */
  public static boolean suggestsSensor(String name) {
    return Sensors.NAME.matcher(simplify(name)).matches();
  }

  /** Returns whether it is named as a quantity that may well rise for long. */
  public static boolean suggestsMeasurement(String name) {
    return suggestsSensor(name) || Sensors.QUANTITY.matcher(simplify(name)).matches();
  }

  /** Returns whether a word of it is one for a clock or its unit. */
  public static boolean suggestsClock(String name) {
    String words =
        name.replaceAll("\\(.*|\\[.*", "")
            .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
            .toLowerCase(Locale.ROOT);
    return Sensors.CLOCK.matcher(words).find();
  }

  /** Few tables need them, so they are compiled late. */
  private static final class Sensors {
    static final Pattern QUANTITY =
        Pattern.compile(
            ".*(dist|odo|energy|kwh|alt|height|depth|level|volt|current|charge|pos|angle|lat|lon|speed|force|load|mass|weight|volume|total|calor|value).*");
    static final Pattern CLOCK =
        Pattern.compile(
            "time|stamp|clock|elapsed|epoch|millis|micros|nanos|(?<![a-z])(ms|us|ns|ts|secs?|seconds|ticks?|counter|seq|sample|packet)(?![a-z])");
    static final Pattern NAME =
        Pattern.compile(
            "[agm]?[xyz]\\d?|[xyz](axis|acc).*|.*(acc|gyr|magn|mag[xyz]|grav|roll|pitch|yaw|temp|humid|pressure|sensor|rss|ecg|eeg|emg|axis).*|(ch|chan|channel|dim)\\d+");
  }

  public static String simplify(String name) {
    StringBuilder simple = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        simple.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return simple.toString();
  }
}
