package org.proximityforest.data.internal.listings;

import java.util.Iterator;
import java.util.List;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/** Takes a label for each time step from a list. */
final class StepListParser extends StretchParser {
  private final Iterator<String> labels;
  private Stretch latest = Stretch.UNLABELLED;

  StepListParser(SeriesParser steps, SeriesPlan plan, Source source, List<String> labels) {
    super(steps, plan, source);
    this.labels = labels.iterator();
    source.describe("label", "a file, one for each time step");
  }

  @Override
  Stretch stretchOf(RawSeries step) {
    String label = labels.hasNext() ? labels.next() : "";
    latest = Labels.agree(label, latest.label()) ? latest : new Stretch(label, latest.number() + 1);
    return latest;
  }
}
