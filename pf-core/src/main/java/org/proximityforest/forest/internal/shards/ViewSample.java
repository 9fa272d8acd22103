package org.proximityforest.forest.internal.shards;

import com.google.common.collect.Lists;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Origin;
import org.proximityforest.data.Series;
import org.proximityforest.forest.internal.hybrid.Hybrid;
import org.proximityforest.forest.internal.hybrid.TrainingSignals;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;

/** The series that the views of a sharded forest learn from. Plain fields suit any serializer. */
public final class ViewSample implements Serializable {
  private static final long serialVersionUID = 1;

  /** A prepared series, with all that the folds go by. */
  private static final class Member implements Serializable {
    private static final long serialVersionUID = 1;
    final int row;
    final double[][] values;
    final String label;
    final String[] idFileAndGroup;
    final long start;

    Member(int row, Signal signal, String label, Origin origin) {
      this.row = row;
      values = signal.channelArrays();
      this.label = label;
      idFileAndGroup = new String[] {origin.id(), origin.file(), origin.group()};
      start = origin.start();
    }

    Origin origin() {
      return Origin.of(idFileAndGroup[0], idFileAndGroup[1], idFileAndGroup[2], start);
    }
  }

  private final ArrayList<Member> members = new ArrayList<>();

  /** Takes its share of the next part of the data, which it adds to the census of all before. */
  public void take(Dataset part, Census before, ShardPlan plan) {
    for (int i = 0; i < part.size(); i++) {
      int row = before.size();
      int rank = before.add(part.series(i), part.label(i));
      if (plan.isInViewSample(plan.classIndex(part.label(i)), rank)) {
        members.add(
            new Member(
                row, plan.preparer.prepare(part.series(i), row), part.label(i), part.origin(i)));
      }
    }
  }

  /** Adds what was taken of the data that follows. */
  public void add(ViewSample next) {
    members.addAll(next.members);
  }

  public ShardViews fit(ShardPlan plan, Execution execution) {
    Dataset places =
        Dataset.ofExactLabels(
                Collections.nCopies(members.size(), Series.of(0)),
                Lists.transform(members, one -> one.label))
            .withOrigins(
                Lists.transform(members, Member::origin), plan.preparer.form().windowing(), "");
    Folds folds = plan.settings.recipe().folds(places, plan.settings.seed());
    Hybrid.Fitted fitted =
        Hybrid.fit(
            plan.settings.recipe(),
            new TrainingSignals(
                members.stream().map(one -> new Signal(one.values)).toArray(Signal[]::new),
                members.stream().mapToInt(one -> plan.classIndex(one.label)).toArray(),
                plan.classes.size(),
                folds),
            plan.preparer.keepsLevel(),
            plan.settings.seed(),
            execution);
    return new ShardViews(
        fitted, members.stream().mapToInt(one -> one.row).toArray(), folds.addTo(0));
  }
}
