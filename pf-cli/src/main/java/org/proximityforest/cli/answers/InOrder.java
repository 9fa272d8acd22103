package org.proximityforest.cli.answers;

import java.util.HashMap;
import java.util.Map;

/** Puts answers back in the order of their indices. */
public final class InOrder implements Stage {
  private final Stage next;
  private final Map<Long, Answer> early = new HashMap<>();
  private long due;

  public InOrder(Stage next) {
    this.next = next;
  }

  @Override
  public void accept(Answer answer) {
    early.put(answer.index(), answer);
    for (Answer one = early.remove(due); one != null; one = early.remove(++due)) {
      next.accept(one);
    }
  }

  @Override
  public void endRecordings() {
    next.endRecordings();
  }
}
