package org.proximityforest.data.internal.recordings;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/** Leaves out the series that have some labels, and counts them. */
public final class LabelFilter extends ForwardingParser {
  private final List<String> ignored;
  private final Set<String> unmet;
  private final Source source;
  private long leftOut;

  /** Takes whether each label ought to occur, as it ought in training data. */
  public LabelFilter(SeriesParser inner, List<String> ignored, boolean expectsAll, Source source) {
    super(inner);
    this.ignored = ignored;
    this.source = source;
    unmet = new LinkedHashSet<>(expectsAll ? ignored : List.of());
    source.leaveOut((ignored.size() > 1 ? "the labels " : "the label ") + quote(ignored));
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    for (RawSeries next = inner.next(); next != null; next = inner.next()) {
      String label = Labels.canonical(next.label);
      if (!ignored.contains(label)) {
        return next;
      }
      unmet.remove(label);
      leftOut++;
    }
    if (leftOut > 0) {
      source.notice(
          leftOut + " series or windows are left out for having the label " + quote(ignored));
    }
    if (!unmet.isEmpty()) {
      source.notice("`ignoreLabels` names " + quote(unmet) + ", but no series has that label");
    }
    leftOut = 0;
    unmet.clear();
    return null;
  }
}
