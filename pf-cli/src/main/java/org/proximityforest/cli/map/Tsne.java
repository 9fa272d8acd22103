package org.proximityforest.cli.map;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.search.TopK;
import org.proximityforest.model.Execution;

/**
 * Barnes-Hut t-SNE (van der Maaten, 2014), with the same result on any threads. It is written here
 * since the Java libraries for it are under the GPL or not kept up on Maven Central.
 */
final class Tsne {
  private static final int STEPS = 500;

  /** At first neighbours pull so much harder, which lets clusters form. */
  private static final double EXAGGERATION = 12;

  private static final int EXAGGERATED_STEPS = 150;
  private static final double LEAST_GAIN = 0.01;
  private static final double FIRST_SPREAD = 1e-3;
  private static final int POINTS_PER_TASK = 256;

  private final int size;
  private final Workers workers;
  private final Affinities affinities;
  private final Axis x;
  private final Axis y;
  private final Repulsion repulsion;
  private final double[] kernelSums;

  private Tsne(TopK[] nearest, long seed, Workers workers) {
    this.workers = workers;
    size = nearest.length;
    affinities = new Affinities(nearest, workers);
    SplittableRandom random = new SplittableRandom(seed);
    x = new Axis(size, random);
    y = new Axis(size, random);
    repulsion = new Repulsion(x.position, y.position);
    kernelSums = new double[size];
  }

  /** Returns the x of each point, and then the y. */
  static double[][] layOut(TopK[] nearest, long seed, Execution execution) {
    Tsne tsne = new Tsne(nearest, seed, Workers.of(execution));
    Progress progress = new Progress(execution.listener(), STEPS);
    for (int step = 0; step < STEPS && tsne.size > 1; step++) {
      tsne.step(step < EXAGGERATED_STEPS);
      progress.advance(1);
    }
    return new double[][] {tsne.x.position, tsne.y.position};
  }

  private void step(boolean early) {
    repulsion.update();
    workers.forEach(
        (size + POINTS_PER_TASK - 1) / POINTS_PER_TASK,
        task -> {
          for (int at = task * POINTS_PER_TASK;
              at < Math.min(size, (task + 1) * POINTS_PER_TASK);
              at++) {
            int point = repulsion.point(at);
            kernelSums[point] = repulsion.push(point, x.push, y.push);
            pull(point);
          }
        });
    double total = 0;
    for (double sum : kernelSums) {
      total += sum;
    }
    x.move(early, total);
    y.move(early, total);
  }

  private void pull(int point) {
    int[] others = affinities.others[point];
    double[] weights = affinities.weights[point];
    double alongX = 0;
    double alongY = 0;
    for (int i = 0; i < others.length; i++) {
      double dx = x.position[point] - x.position[others[i]];
      double dy = y.position[point] - y.position[others[i]];
      double strength = weights[i] / (1 + dx * dx + dy * dy);
      alongX += strength * dx;
      alongY += strength * dy;
    }
    x.pull[point] = alongX;
    y.pull[point] = alongY;
  }

  /** One coordinate of every point, and its gradient descent. */
  private static final class Axis {
    final double[] position;
    final double[] pull;
    final double[] push;
    private final double[] velocity;
    private final double[] gain;

    Axis(int size, SplittableRandom random) {
      position = random.doubles(size).map(value -> FIRST_SPREAD * (value - 0.5)).toArray();
      pull = new double[size];
      push = new double[size];
      velocity = new double[size];
      gain = new double[size];
      Arrays.fill(gain, 1);
    }

    void move(boolean early, double kernelTotal) {
      double exaggeration = early ? EXAGGERATION : 1;
      double momentum = early ? 0.5 : 0.8;
      // The longest steps that do not overshoot.
      double rate = position.length / exaggeration;
      for (int i = 0; i < position.length; i++) {
        double gradient = exaggeration * pull[i] - push[i] / kernelTotal;
        gain[i] = gradient * velocity[i] < 0 ? gain[i] + 0.2 : Math.max(LEAST_GAIN, gain[i] * 0.8);
        velocity[i] = momentum * velocity[i] - rate * gain[i] * gradient;
        position[i] += velocity[i];
      }
    }
  }
}
