package org.proximityforest.data.internal.reading;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.ChannelNames;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.Purpose;

/** Checks each series of a file against those before it, and sums them up at the end. */
public final class ConsistencyCheck {
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

  private final SeriesParser parser;
  private final Source source;
  private final Map<String, String> classBySpelling = new HashMap<>();
  private final Set<String> classes = new HashSet<>();
  private final Map<String, String> classByLook = new HashMap<>();
  private final Purpose purpose;
  private final GuessCheck guess;
  private List<String> channelNames = List.of();
  private final Map<String, String> groupByLook = new HashMap<>();
  private final Map<String, String> decimalSpellings = new HashMap<>();
  private boolean mergingReported;
  private boolean similarGroupsReported;
  private boolean similarReported;
  private long count;
  private int channels;
  private int shortest = Integer.MAX_VALUE;
  private int longest;
  private long missingValues;
  private String firstGap = "";
  private boolean finished;

  public ConsistencyCheck(SeriesParser parser, Purpose purpose, GuessCheck guess, Source source) {
    this.purpose = purpose;
    this.guess = guess;
    this.parser = parser;
    this.source = source;
  }

  /**
   * Returns the one spelling of a series' group. A person in two groups could be on both sides of a
   * fold.
   */
  public String groupOf(RawSeries raw) {
    if (raw.group.isEmpty()) {
      return "";
    }
    String name = Labels.canonical(raw.group);
    checkMerging("groups", raw.group, name);
    String similar =
        purpose == Purpose.PREDICTION ? null : groupByLook.putIfAbsent(Labels.look(name), name);
    if (similar != null && !similar.equals(name) && !similarGroupsReported) {
      similarGroupsReported = true;
      source.notice(
          "the groups "
              + quote(similar)
              + " and "
              + quote(name)
              + " are separate; if they mean one, spell them alike");
    }
    return name;
  }

  public void add(RawSeries raw, int length, int missing) {
    long line = raw.line;
    int channelCount = raw.channels.length;
    if (count > 0 && channelCount != channels) {
      throw raw.place(source)
          .fault(
              line,
              "the number of channels is "
                  + channelCount
                  + " here, but "
                  + channels
                  + (raw.member == null
                      ? " above"
                      : " in the files before it; if it holds labels or groups, name it with `labels` or `groups`"));
    }
    Optional<String> mismatch = ChannelNames.mismatch(channelNames, raw.channelNames);
    if (mismatch.isPresent()) {
      throw raw.place(source).fault("unlike the files before it, it " + mismatch.get());
    }
    channelNames = channelNames.isEmpty() ? raw.channelNames : channelNames;
    if (count > 1 && shortest == longest && length < shortest && parser.breaksOffAt(line)) {
      source.notice(line, "the last series is shorter than all others; is the file cut off?");
    }
    count++;
    channels = channelCount;
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);

    if (missing > 0 && missingValues == 0) {
      firstGap =
          raw.member != null
              ? " in " + raw.file
              : line > 0 ? " in the series on line " + line : " in series " + (count - 1);
    }
    missingValues += missing;
  }

  /** Returns the class that a label names, one string for all its series, or null for none. */
  public @Nullable String classOf(RawSeries raw) {
    String name = classOf(raw.place(source), raw.line, raw.label);
    if (name != null && purpose != Purpose.PREDICTION) {
      guess.add(name);
    }
    return name;
  }

  /** Returns a series' label if it is a finite number, or null where it may have none. */
  public @Nullable String targetOf(RawSeries raw) {
    if (Double.isFinite(Labels.value(raw.label))) {
      return Labels.canonical(raw.label);
    }
    if (purpose == Purpose.PREDICTION
        || (purpose == Purpose.INSPECTION && Labels.isMissing(raw.label))) {
      return null;
    }
    throw raw.place(source)
        .fault(
            raw.line,
            "the target of series "
                + (count - 1)
                + " (counting from 0) "
                + Labels.flawAsTarget(raw.label));
  }

  private @Nullable String classOf(Source source, long line, String label) {
    String known = classBySpelling.get(label);
    if (known != null || Labels.isMissing(label)) {
      return known;
    }
    if (label.length() > Limits.LABEL_CHARACTERS) {
      throw source.fault(
          line,
          "a label can have at most " + Limits.LABEL_CHARACTERS + " characters; check `delimiter`");
    }
    String name = parser.hasExactLabels() ? label : Labels.canonical(label);
    checkMerging("labels", label, name);
    if (purpose != Purpose.PREDICTION && classes.add(name)) {
      checkNewClass(source, line, name);
    }
    if (classBySpelling.size() < Limits.CLASSES) {
      classBySpelling.put(label, name);
    }
    return name;
  }

  /** Codes such as 1.1 and 1.10 may differ, where 1 and 1.0 only come from different programs. */
  private void checkMerging(String role, String spelling, String name) {
    if (purpose == Purpose.PREDICTION || mergingReported || !DECIMAL.matcher(spelling).matches()) {
      return;
    }
    String other = decimalSpellings.putIfAbsent(role + name, spelling);
    if (other != null && !other.equals(spelling)) {
      mergingReported = true;
      source.notice(
          "the "
              + role
              + " "
              + quote(other)
              + " and "
              + quote(spelling)
              + " are taken for one number; if they are different codes, put a letter before each");
    }
  }

  private void checkNewClass(Source source, long line, String name) {
    if (classes.size() > Limits.CLASSES) {
      throw Limits.tooManyClasses(source, line);
    }
    // Single letters, as in handwriting, differ by case on purpose.
    String similar = name.length() > 1 ? classByLook.putIfAbsent(Labels.look(name), name) : null;
    if (similar != null && !similarReported) {
      similarReported = true;
      source.notice(
          line,
          "the labels "
              + quote(similar)
              + " and "
              + quote(name)
              + " are separate classes; if they mean one, spell them alike");
    }
  }

  public void finish() {
    if (count == 0) {
      throw source.fault("there are no series in it");
    }
    Optional<String> doubt = finished ? Optional.empty() : guess.doubt();
    if (doubt.isPresent() && purpose == Purpose.DATASET) {
      throw source.fault(doubt.get());
    }
    doubt.ifPresent(source::notice);
    if (missingValues > 0 && !finished) {
      source.noticeIfNew(
          Remark.MISSING_VALUES,
          0,
          missingValues
              + (missingValues == 1 ? " missing value" : " missing values")
              + ", first"
              + firstGap
              + "; by default, missing values are interpolated");
    }
    finished = true;
  }
}
