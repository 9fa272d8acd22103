package org.proximityforest.cli.answers;

import java.util.Objects;
import org.proximityforest.cli.pages.TimelinePage;

/** Draws each window on its way. */
public final class Drawing implements Stage {
  private final TimelinePage page;
  private final Stage next;

  public Drawing(TimelinePage page, Stage next) {
    this.page = page;
    this.next = next;
  }

  @Override
  public void accept(Answer answer) {
    page.add(
        Objects.requireNonNull(answer.series()),
        answer.isUnknown() ? null : answer.label(),
        answer.origin());
    next.accept(answer.withoutSeries());
  }

  @Override
  public void endRecordings() {
    next.endRecordings();
  }
}
