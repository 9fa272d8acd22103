package org.proximityforest.forest.internal.shards;

import com.google.common.collect.Lists;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.RecordFile;
import org.proximityforest.forest.internal.training.PreparedData;
import org.proximityforest.forest.internal.training.TrainingSet;
import org.proximityforest.forest.internal.tree.Forest;
import org.proximityforest.forest.internal.tree.Node;
import org.proximityforest.forest.internal.tree.Tree;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;

/** One shard in memory, on which trees are grown as on any training data. */
public final class Shard {
  /** A prepared series, with its row in all the data and its held-out scores. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Member(int row, int classIndex, Signal signal, float[] scores) {
    byte[] bytes() {
      double[][] channels = signal.channelArrays();
      ByteBuffer record =
          ByteBuffer.allocate(
              2 * Integer.BYTES + RecordFile.bytesOf(channels) + scores.length * Float.BYTES);
      RecordFile.put(channels, record.putInt(row).putInt(classIndex));
      record.asFloatBuffer().put(scores);
      return record.array();
    }

    static Member read(ByteBuffer record, int channels) {
      int row = record.getInt();
      int classIndex = record.getInt();
      Signal signal = new Signal(RecordFile.getChannels(record, channels));
      float[] scores = new float[record.remaining() / Float.BYTES];
      record.asFloatBuffer().get(scores);
      return new Member(row, classIndex, signal, scores);
    }
  }

  private final int[] rows;
  private final TrainingSet training;

  /** Takes a {@link Dealer}'s records in any order. */
  public Shard(ShardPlan plan, @Nullable ShardViews views, Iterator<ByteBuffer> records) {
    int channels = plan.preparer.shape().channels();
    List<Member> members = new ArrayList<>();
    records.forEachRemaining(record -> members.add(Member.read(record, channels)));
    members.sort(Comparator.comparingInt(Member::row));
    rows = members.stream().mapToInt(Member::row).toArray();
    int[] classOf = members.stream().mapToInt(Member::classIndex).toArray();
    Signal[] signals = members.stream().map(Member::signal).toArray(Signal[]::new);
    training =
        new TrainingSet(
            new PreparedData(plan.settings, plan.preparer, plan.classes, signals, classOf),
            views == null
                ? null
                : views
                    .hybrid()
                    .fittedTo(
                        members.stream().map(Member::scores).toArray(float[][]::new), classOf));
  }

  /** Grows some trees for a forest, and tells of each as it is finished. */
  public void grow(
      int[] trees, ShardedForest forest, Workers workers, ObjIntConsumer<Tree> receiver) {
    training.grow(
        trees,
        workers,
        (local, number) -> {
          // The copy leaves behind what a signal has cached.
          training
              .exemplarsOf(List.of(local))
              .forEach(
                  (row, one) ->
                      forest.add(
                          rows[row],
                          new Forest.Exemplar(
                              one.signal().withScores(one.signal().scores()), one.classIndex())));
          Tree tree = new Tree(Lists.transform(local.nodes(), this::withRowsOfAll));
          forest.add(number, tree);
          receiver.accept(tree, number);
        });
  }

  private Node withRowsOfAll(Node node) {
    return node instanceof Node.Split split
        ? new Node.Split(
            split.poolMeasure(),
            split.metric(),
            Arrays.stream(split.exemplars()).map(row -> rows[row]).toArray(),
            split.key())
        : node;
  }
}
