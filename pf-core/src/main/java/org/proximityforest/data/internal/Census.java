package org.proximityforest.data.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks each series of a file against those before it, and sums them up at the end. */
public final class Census {
  private final SeriesParser parser;
  private final Source source;
  private final Map<String, String> classBySpelling = new HashMap<>();
  private final Set<String> classes = new HashSet<>();
  private final Map<String, String> classByLook = new HashMap<>();
  private boolean similarReported;
  private long count;
  private int channels;
  private int shortest = Integer.MAX_VALUE;
  private int longest;
  private long missingValues;
  private long firstGapLine;
  private boolean finished;

  public Census(SeriesParser parser, Source source) {
    this.parser = parser;
    this.source = source;
  }

  public void add(long line, int channelCount, int length, int missing) {
    if (count > 0 && channelCount != channels) {
      throw source.fault(
          line, "the number of channels is " + channelCount + " here, but " + channels + " above");
    }
    if (count > 1 && shortest == longest && length < shortest && parser.breaksOffAt(line)) {
      source.notice(line, "the last series is shorter than all others; is the file cut off?");
    }
    count++;
    channels = channelCount;
    shortest = Math.min(shortest, length);
    longest = Math.max(longest, length);

    if (missing > 0 && missingValues == 0) {
      firstGapLine = line;
    }
    missingValues += missing;
  }

  /** Returns the class that a label names, one string for all its series, or null for none. */
  public @Nullable String classOf(long line, String label) {
    String known = classBySpelling.get(label);
    if (known != null || Labels.isMissing(label)) {
      return known;
    }
    if (label.length() > Limits.LABEL_CHARACTERS) {
      throw source.fault(
          line,
          "a label can have at most " + Limits.LABEL_CHARACTERS + " characters; check `delimiter`");
    }
    String name = Labels.canonical(label);
    if (!source.forPrediction() && classes.add(name)) {
      checkNewClass(line, name);
    }
    if (classBySpelling.size() < Limits.CLASSES) {
      classBySpelling.put(label, name);
    }
    return name;
  }

  private void checkNewClass(long line, String name) {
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
              + Source.quote(similar)
              + " and "
              + Source.quote(name)
              + " are separate classes; if they mean one, spell them alike");
    }
  }

  public void finish() {
    if (count == 0) {
      throw source.fault("there are no series in it");
    }
    if (missingValues > 0 && !finished) {
      source.notice(
          missingValues
              + (missingValues == 1 ? " missing value" : " missing values")
              + ", first in the series on line "
              + firstGapLine
              + "; by default, missing values are interpolated");
    }
    finished = true;
  }
}
