package org.proximityforest.forest.internal.hybrid;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Shape;
import org.proximityforest.data.internal.OrdinaryRange;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.forest.internal.hybrid.views.Views;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.folds.Folds;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.preprocessing.Adjustment;
import org.proximityforest.model.Execution;
import org.proximityforest.model.ModelFileException;

/**
 * All that a forest with views has learned beside its trees. It never changes.
 *
 * @param ranges each channel's ordinary values, or none if the recipe does not limit wild ones
 * @param heldOut what the views' held-out scores left out
 * @param level null unless it was checked
 * @param uncentred the constant channels, if the level is removed from the others
 * @param stack null if the recipe weighs the views equally
 * @param familiarity null unless the recipe measures it
 */
public record Hybrid(
    Recipe recipe,
    List<OrdinaryRange> ranges,
    Folds.Unit heldOut,
    @Nullable LevelCheck level,
    List<Integer> uncentred,
    Views views,
    @Nullable Stack stack,
    @Nullable Familiarity familiarity) {
  /** A new hybrid, and what it gives the training series. */
  public record Fitted(Hybrid hybrid, TrainingScores scores) {}

  /**
   * Follows a recipe that has some views.
   *
   * @param hasLevel whether preprocessing has left each series its mean
   */
  public static Fitted fit(
      Recipe recipe, TrainingSignals data, boolean hasLevel, long seed, Execution execution) {
    Workers workers = Workers.of(execution);
    List<OrdinaryRange> ranges =
        recipe.scaling() == Recipe.Scaling.ROBUST
            ? Adjustment.ordinaryRanges(data.signals())
            : List.of();
    LevelCheck level =
        hasLevel && data.folds().separateSources()
            ? LevelCheck.run(
                data.adjusted(adjustment(ranges, null, List.of())),
                recipe.sampleSizes().level(),
                seed,
                workers)
            : null;

    List<Integer> uncentred =
        level != null && level.misleads() ? Adjustment.constantChannels(data.signals()) : List.of();
    ScoredViews scored =
        ViewFitting.fit(
            recipe,
            data.adjusted(adjustment(ranges, level, uncentred)),
            seed,
            workers,
            execution.listener());
    Stack stack =
        recipe.stack() == null
            ? null
            : data.numbers() != null
                ? Stack.byError(recipe.stack(), scored.views())
                : Stack.fit(
                    recipe.stack(),
                    scored.scores().heldOut(),
                    data.classOf(),
                    scored.views().layout(),
                    workers);
    return new Fitted(
        new Hybrid(
            recipe,
            ranges,
            data.folds().unit,
            level,
            uncentred,
            scored.views(),
            stack,
            scored.familiarity()),
        scored.scores());
  }

  private static Adjustment adjustment(
      List<OrdinaryRange> ranges, @Nullable LevelCheck level, List<Integer> uncentred) {
    return new Adjustment(ranges, level != null && level.misleads(), uncentred);
  }

  /**
   * Pairs it with the held-out scores of training series other than those that it was fitted to.
   */
  public Fitted fittedTo(float[][] heldOut, int[] classOf) {
    ClassCodes codes = views.layout().codes();
    // Of more classes than this, a ridge has not learned every code.
    float pull = codes.classes > recipe.sampleSizes().ridge() ? 0 : recipe.exemplarPull();
    float[][] asExemplar = new float[heldOut.length][];
    for (int row = 0; row < heldOut.length; row++) {
      asExemplar[row] = heldOut[row].clone();
      for (int at = 0; at < heldOut[row].length; at++) {
        asExemplar[row][at] +=
            pull * (codes.get(classOf[row], at % codes.dimensions) - heldOut[row][at]);
      }
    }
    return new Fitted(this, new TrainingScores(heldOut, asExemplar));
  }

  /** Returns what is done to every signal before views or trees see it. */
  public Adjustment adjustment() {
    return adjustment(ranges, level, uncentred);
  }

  public void write(ModelOutput out) throws IOException {
    for (OrdinaryRange range : ranges) {
      out.writeDouble(range.least());
      out.writeDouble(range.greatest());
    }
    if (recipe.holdOut() == Recipe.HoldOut.RELATIVES) {
      out.writeChoice(heldOut);
      out.writeInt(level == null ? 0 : uncentred.isEmpty() ? 1 : 2);
      if (level != null) {
        level.write(out);
      }
      if (!uncentred.isEmpty()) {
        out.writeInts(Ints.toArray(uncentred));
      }
    }
    views.write(out);
    if (stack != null) {
      stack.write(out);
    }
    if (familiarity != null) {
      familiarity.write(out);
    }
  }

  public static Hybrid read(ModelInput in, Recipe recipe, Shape shape, int classes)
      throws ModelFileException {
    List<OrdinaryRange> ranges = new ArrayList<>();
    while (recipe.scaling() == Recipe.Scaling.ROBUST && ranges.size() < shape.channels()) {
      OrdinaryRange range = new OrdinaryRange(in.readDouble(), in.readDouble());
      in.require(
          range.width() >= 0 && Double.isFinite(range.width()),
          "a channel has an impossible range");
      ranges.add(range);
    }
    Folds.Unit heldOut = Folds.Unit.SERIES;
    LevelCheck level = null;
    List<Integer> uncentred = List.of();
    if (recipe.holdOut() == Recipe.HoldOut.RELATIVES) {
      heldOut = in.readChoice(Folds.Unit.values());
      int parts = in.readIndex(3);
      level = parts < 1 ? null : LevelCheck.read(in);
      uncentred =
          parts < 2 ? uncentred : List.copyOf(Ints.asList(in.readIndices(shape.channels())));
    }
    Views views = Views.read(in, shape, recipe.spacing(), classes);
    Stack stack = recipe.stack() != null ? Stack.read(in, recipe.stack(), views.layout()) : null;
    return new Hybrid(
        recipe,
        List.copyOf(ranges),
        heldOut,
        level,
        uncentred,
        views,
        stack,
        recipe.measuresFamiliarity() ? Familiarity.read(in, views.layout()) : null);
  }
}
