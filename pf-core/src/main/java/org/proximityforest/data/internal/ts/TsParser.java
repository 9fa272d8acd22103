package org.proximityforest.data.internal.ts;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.reading.Timeline;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Spaces;
import org.proximityforest.data.internal.text.Tag;
import org.proximityforest.data.internal.text.Times;

/** Reads the {@code .ts} format of aeon, sktime and the UEA archive. */
public final class TsParser implements SeriesParser {
  private final Lines lines;
  private final Source source;
  private final Set<String> declaredLabels = new HashSet<>();
  private @Nullable Boolean labelled;
  private final SeriesPlan plan;
  private final Times times;
  private boolean equalLength;
  private int declaredLength;
  private int declaredChannels;
  private long targetsLine;

  /** Takes whether the file must say if it has labels. */
  public TsParser(Lines lines, SeriesPlan plan, Times times, boolean seeksLabels, Source source)
      throws IOException {
    this.plan = plan;
    this.times = times;
    this.lines = lines;
    this.source = source;
    source.describe("format", "ts");
    Line line = Tag.nextLine(lines, source);
    for (; !Tag.of(line).name().equals("data"); line = Tag.nextLine(lines, source)) {
      readTag(line);
    }
    if (labelled == null && seeksLabels) {
      throw source.fault(
          line.number(), "add '@classLabel true' or '@classLabel false' above @data");
    }
  }

  public static boolean startsWith(Tag tag) {
    return switch (tag.name()) {
      case "problemname", "timestamps", "univariate", "equallength", "classlabel", "targetlabel" ->
          true;
      default -> false;
    };
  }

  private void readTag(Line line) {
    Tag tag = Tag.of(line);
    Row words = Row.split(line.number(), tag.rest(), Row.SPACES, source);
    switch (tag.name()) {
      case "classlabel" -> {
        labelled = flag(words);
        if (words.size() > Limits.CLASSES + 1) {
          throw Limits.tooManyClasses(source, line.number());
        }
        for (int i = 1; i < words.size(); i++) {
          declaredLabels.add(Labels.canonical(words.cell(i)));
        }
      }
      case "targetlabel" -> {
        targetsLine = flag(words) ? line.number() : 0;
        labelled = hasLabels();
      }
      case "equallength" -> equalLength = flag(words);
      case "serieslength" -> declaredLength = count(words);
      case "dimensions", "dimension" -> declaredChannels = count(words);
      case "univariate" ->
          declaredChannels = flag(words) ? Math.max(declaredChannels, 1) : declaredChannels;
      default -> {
        // The rest, @timeStamps and @missing among them, say nothing that the data does not.
      }
    }
  }

  private boolean flag(Row words) {
    String word = words.cell(0).toLowerCase(Locale.ROOT);
    if (!word.equals("true") && !word.equals("false")) {
      throw source.fault(words.line, "the tag takes true or false, not " + quote(word));
    }
    return word.equals("true");
  }

  /** Returns 0 for a count that says nothing, as some writers' -1 does. */
  private static int count(Row words) {
    return Math.max(0, (int) words.parse(0, Numbers.PLAIN));
  }

  @Override
  public boolean hasLabels() {
    return targetsLine > 0 || (labelled != null && labelled);
  }

  /** Returns the line that calls its labels the targets of a regression, or 0. */
  public long targetsLine() {
    return targetsLine;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    Line line = lines.nextUncommented();
    if (line == null) {
      return null;
    }
    String text = Spaces.strip(line.text());
    String label = "";
    if (hasLabels()) {
      int colon = text.lastIndexOf(':');
      label = Spaces.strip(text.substring(colon + 1));
      if (colon < 0 || (text.startsWith("(") && label.endsWith(")") && label.contains(","))) {
        throw source.fault(
            line.number(), "there is no ':' and label at the end; is the line cut off?");
      }
      text = text.substring(0, colon);
    }
    double[][] channels =
        text.startsWith("(") ? readTimed(line.number(), text) : readPlain(line.number(), text);
    checkShape(line.number(), channels);
    checkLabel(line.number(), label);
    return new RawSeries(line.number(), channels, label);
  }

  private double[][] readPlain(long line, String text) {
    Row fields = Row.split(line, text, ':', source);
    // Some writers end each channel with a colon.
    int count =
        fields.size() > 1 && fields.size() != declaredChannels ? fields.width() : fields.size();
    return fields.channels(Math.max(count, 1));
  }

  /** Reads {@code (time,value),(time,value):...}, where a time may have colons of its own. */
  private double[][] readTimed(long line, String text) {
    Timeline timeline = new Timeline(line, plan, source);
    int channel = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == ':') {
        channel++;
      } else if (c != ',' && !Spaces.isSpace(c)) {
        int close = c == '(' ? text.indexOf(')', at) : -1;
        Row pair = Row.split(line, close < 0 ? "" : text.substring(at + 1, close), ',', source);
        if (pair.size() != 2) {
          throw source.fault(
              line, "expected a pair such as (0,1.5) at " + quote(text.substring(at)));
        }
        timeline.add(line, channel, times.parse(pair, 0), pair.plainValue(1));
        at = close;
      }
    }
    Limits.checkSeries(source, line, channel + 1, 1);
    return timeline.toSeries(channel + 1).channels;
  }

  private void checkShape(long line, double[][] channels) {
    if (declaredChannels > 0 && channels.length != declaredChannels) {
      throw source.fault(
          line,
          "the header declares "
              + declaredChannels
              + (declaredChannels == 1 ? " channel" : " channels")
              + ", but this series has "
              + channels.length
              + "; check @dimensions, @univariate and @classLabel");
    }
    for (int c = 0; equalLength && c < channels.length; c++) {
      int length = channels[c].length;
      declaredLength = declaredLength == 0 ? length : declaredLength;
      if (length != declaredLength) {
        equalLength = false;
        source.notice(
            line,
            "the header declares equal lengths, but this series has "
                + length
                + " values, not "
                + declaredLength);
      }
    }
    if (!hasLabels()
        && channels.length > 1
        && channels[0].length > 1
        && channels[channels.length - 1].length == 1
        && declaredChannels == 0) {
      throw source.fault(line, "the line seems to end in a label; if so, write '@classLabel true'");
    }
  }

  private void checkLabel(long line, String label) {
    if (Labels.isUndeclared(label, declaredLabels)) {
      declaredLabels.clear();
      source.notice(line, "the label " + quote(label) + " is not in the @classLabel list");
    }
  }
}
