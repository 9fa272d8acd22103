package org.proximityforest.data.internal.listings;

import static org.proximityforest.data.internal.Quotes.quote;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.Purpose;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.ForwardingParser;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/** Gives series their labels, or their groups, from a file of their own. */
final class ListedParser extends ForwardingParser {
  private final SeriesPlan plan;
  private final Source source;
  private final Listing listing;
  private final boolean givesLabels;

  /** The values of the recordings whose steps are arriving. */
  private final Map<String, String> byRecording = new HashMap<>();

  private long unlisted;
  private String firstUnlisted = "";
  private String lastFile = "";
  private boolean orderNoted;
  private boolean ended;

  ListedParser(
      SeriesParser inner, SeriesPlan plan, Source source, Listing listing, boolean givesLabels) {
    super(inner);
    this.plan = plan;
    this.source = source;
    this.listing = listing;
    this.givesLabels = givesLabels;
    source.describe(
        listing.noun(), "a file, " + (listing.goesById() ? "by id" : "in the order of the series"));
  }

  @Override
  public boolean hasLabels() {
    return givesLabels || inner.hasLabels();
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    RawSeries next = ended ? null : inner.next();
    if (next == null) {
      finish();
      return null;
    }
    String value =
        next.isStep ? byRecording.computeIfAbsent(next.fullId(), id -> lookUp(next)) : lookUp(next);
    if (givesLabels) {
      next.label = value;
    } else {
      next.group = value;
    }
    return next;
  }

  private String lookUp(RawSeries next) {
    String value = listing.valueOf(next);
    noteOrder(next.file);
    if (listing.isExhausted()) {
      // Too short a list is reported at the end, with both counts.
      return "unlisted";
    }
    if (Labels.isMissing(value)) {
      String which = next.fullId().isEmpty() ? "a series" : quote(next.fullId());
      if (plan.purpose() == Purpose.DATASET) {
        throw source.fault(
            which
                + " has no "
                + listing.noun()
                + " in the file of "
                + listing.noun()
                + "s; add it, or remove the series");
      }
      firstUnlisted = unlisted++ == 0 ? which : firstUnlisted;
    }
    return value;
  }

  /** Programs list 10.csv before 2.csv, and a list of labels does not tell who made it. */
  private void noteOrder(String file) {
    if (!listing.goesById() && !orderNoted && file.compareTo(lastFile) < 0) {
      orderNoted = true;
      source.notice(
          "the "
              + listing.noun()
              + "s go to the files in counting order, with "
              + lastFile
              + " before "
              + file
              + "; if they are in another, list each beside its file's name");
    }
    lastFile = file;
  }

  private void finish() {
    if (!ended) {
      ended = true;
      listing.finish();
      if (unlisted > 0) {
        source.notice(
            "the file of "
                + listing.noun()
                + "s has none for "
                + unlisted
                + " series, first for "
                + firstUnlisted);
      }
    }
  }
}
