package org.proximityforest.forest.internal.hybrid.views;

import static org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels.TILE;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Shape;
import org.proximityforest.forest.internal.hybrid.features.FeatureInput;
import org.proximityforest.forest.internal.hybrid.features.InputScale;
import org.proximityforest.forest.internal.hybrid.features.Scratch;
import org.proximityforest.forest.internal.hybrid.features.Spacing;
import org.proximityforest.forest.internal.hybrid.kernels.FeatureKernels;
import org.proximityforest.forest.internal.hybrid.kernels.KernelChoice;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.ModelFileException;

/**
 * A forest's views, with the features that they share. They never change. A series' scores are one
 * array: those of the first view, then those of the second, and so on.
 */
public final class Views {
  /**
   * A view with what is known of it.
   *
   * @param accuracy the share of training series whose own scores point to their class. In a
   *     regression, the least squared error of any view as a share of its own
   */
  public record Entry(ViewKind kind, View view, double accuracy) {}

  /**
   * What one thread scores with: room for a block's features, and a tile of scores for each view.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Memory(Panels panel, Scratch scratch, float[][] scores) {}

  /**
   * Kept between calls, since a single series would otherwise spend much of its time on making it.
   */
  private final Queue<SoftReference<Memory>> spare = new ConcurrentLinkedQueue<>();

  private final InputScale scale;
  private final ClassCodes codes;
  private final List<FeatureBlock> blocks;
  private final List<Entry> entries;

  public Views(InputScale scale, ClassCodes codes, List<FeatureBlock> blocks, List<Entry> entries) {
    this.scale = scale;
    this.codes = codes;
    this.blocks = blocks;
    this.entries = entries;
  }

  public ViewLayout layout() {
    List<ViewKind> kinds = new ArrayList<>();
    for (Entry entry : entries) {
      kinds.add(entry.kind());
    }
    return new ViewLayout(kinds, codes);
  }

  public double accuracy(int view) {
    return entries.get(view).accuracy();
  }

  /** Returns each signal's scores, and counts the signals as they are done. */
  public float[][] score(Signal[] signals, Workers workers, IntConsumer scored) {
    return score(signals, null, workers, scored);
  }

  /** The same, and fills in each signal's sketch if there is an array for them. */
  public float[][] score(
      Signal[] signals, float @Nullable [][] sketches, Workers workers, IntConsumer scored) {
    return score(signals, sketches, Sketches.SIZE, workers, scored);
  }

  /** The same, with sketches of another size. */
  public float[][] score(
      Signal[] signals,
      float @Nullable [][] sketches,
      int sketchSize,
      Workers workers,
      IntConsumer scored) {
    KernelChoice.expect(signals.length * scale.effort());
    float[][] scores = new float[signals.length][];
    int perThread = (signals.length + workers.threads() - 1) / workers.threads();
    int width = Math.max(1, Math.min(TILE, perThread));
    workers.forEach(
        (signals.length + width - 1) / width,
        panel -> {
          int first = panel * width;
          Signal[] some =
              Arrays.copyOfRange(signals, first, Math.min(signals.length, first + width));
          Sketches sketched = sketches == null ? null : new Sketches(some.length, sketchSize);
          System.arraycopy(scorePanel(some, sketched, workers), 0, scores, first, some.length);
          for (int i = 0; sketches != null && sketched != null && i < some.length; i++) {
            sketches[first + i] = sketched.get(i);
          }
          scored.accept(some.length);
        });
    return scores;
  }

  private float[][] scorePanel(Signal[] signals, @Nullable Sketches sketches, Workers workers) {
    FeatureInput[] inputs = new FeatureInput[signals.length];
    for (int i = 0; i < inputs.length; i++) {
      workers.checkCancelled();
      inputs[i] = scale.apply(signals[i]);
    }
    Memory memory = borrow();
    Panels panels = memory.panel.reusedFor(inputs.length);
    Scratch scratch = memory.scratch;
    float[][] tiles = memory.scores;
    fillWithIntercepts(tiles);
    for (int b = 0; b < blocks.size(); b++) {
      blocks.get(b).compute(inputs, panels, scratch, workers);
      if (sketches != null) {
        sketches.add(b, blocks.get(b), panels);
      }
      for (int v = 0; v < tiles.length; v++) {
        entries
            .get(v)
            .view()
            .addScores(b, panels.tiles[0], inputs.length, KernelChoice.current(), tiles[v]);
      }
    }
    float[][] scores = new float[inputs.length][tiles.length * codes.dimensions];
    for (int i = 0; i < scores.length; i++) {
      for (int at = 0; at < scores[i].length; at++) {
        scores[i][at] = tiles[at / codes.dimensions][at % codes.dimensions * TILE + i];
      }
    }
    spare.add(new SoftReference<>(memory));
    return scores;
  }

  private Memory borrow() {
    for (SoftReference<Memory> kept = spare.poll(); kept != null; kept = spare.poll()) {
      Memory memory = kept.get();
      if (memory != null) {
        return memory;
      }
    }
    int largest = 0;
    for (FeatureBlock block : blocks) {
      largest = Math.max(largest, block.size());
    }
    return new Memory(
        new Panels(TILE, largest),
        new Scratch(scale),
        new float[entries.size()][FeatureKernels.roomFor(codes.dimensions) * TILE]);
  }

  private void fillWithIntercepts(float[][] tiles) {
    for (int v = 0; v < tiles.length; v++) {
      Arrays.fill(tiles[v], 0);
      for (int dimension = 0; dimension < codes.dimensions; dimension++) {
        Arrays.fill(
            tiles[v],
            dimension * TILE,
            (dimension + 1) * TILE,
            entries.get(v).view().intercept(dimension));
      }
    }
  }

  public void write(ModelOutput out) throws IOException {
    scale.write(out);
    out.writeInt(blocks.size());
    for (FeatureBlock block : blocks) {
      block.write(out);
    }
    out.writeInt(entries.size());
    for (Entry entry : entries) {
      out.writeChoice(entry.kind());
      out.writeDouble(entry.accuracy());
      entry.view().write(out);
    }
  }

  public static Views read(ModelInput in, Shape shape, Spacing spacing, int classes)
      throws ModelFileException {
    InputScale scale = InputScale.read(in, shape, spacing);
    ClassCodes codes = new ClassCodes(classes);
    List<FeatureBlock> blocks = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      blocks.add(FeatureBlock.read(in, scale));
    }
    List<Entry> entries = new ArrayList<>();
    for (int left = in.readCount(Integer.BYTES); left > 0; left--) {
      ViewKind kind = in.readChoice(ViewKind.values());
      double accuracy = in.readShare();
      entries.add(new Entry(kind, kind.learner.read(in, blocks, codes), accuracy));
    }
    return new Views(scale, codes, blocks, entries);
  }
}
