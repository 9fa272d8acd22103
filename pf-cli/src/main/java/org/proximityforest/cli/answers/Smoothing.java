package org.proximityforest.cli.answers;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.proximityforest.model.Timelines;

/**
 * Averages each window with its neighbours, and hands it on as soon as the last of those has come.
 */
public final class Smoothing implements Stage {
  private final int width;
  private final Stage next;
  private final Map<String, Recent> byRecording = new LinkedHashMap<>();

  public Smoothing(int width, Stage next) {
    this.width = width;
    this.next = next;
  }

  @Override
  public void accept(Answer answer) {
    Recent recent = byRecording.computeIfAbsent(answer.origin().id(), id -> new Recent());
    recent.answers.add(answer);
    recent.handOn((width - 1) / 2);
  }

  @Override
  public void endRecordings() {
    byRecording.values().forEach(recent -> recent.handOn(0));
    byRecording.clear();
    next.endRecordings();
  }

  private final class Recent {
    final List<Answer> answers = new ArrayList<>();

    /** Those before this position have been handed on, and serve only as neighbours. */
    int waiting;

    void handOn(int heldBack) {
      for (; waiting < answers.size() - heldBack; waiting++) {
        next.accept(
            answers
                .get(waiting)
                .with(
                    Timelines.smoothAt(
                        Lists.transform(answers, Answer::probabilities), waiting, width)));
      }
      int spent = Math.max(0, waiting - width / 2);
      answers.subList(0, spent).clear();
      waiting -= spent;
    }
  }
}
