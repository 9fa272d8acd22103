package org.proximityforest.forest.internal.hybrid;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.Arrays;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
import org.proximityforest.forest.internal.hybrid.views.Views;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelInput;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.model.ModelFileException;

/**
 * A weighted sum of the views' scores, with the weights that bring held-out scores nearest to their
 * classes' codes (stacked regression; Breiman, 1996). A view that is far better than the rest takes
 * nearly all the weight.
 *
 * @param weights one for each view. None is negative, and they add up to 1
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
public record Stack(Recipe.StackVote vote, double[] weights, ClassCodes codes) {
  /** Pulls the weights towards being equal, about as hard as one series pulls on them. */
  private static final double PENALTY = 2;

  private static final int SWEEPS = 2000;

  /** The lowest log odds against the likeliest class, so that no probability is 0. */
  private static final double LEAST_LOG_ODDS = -12;

  public static Stack fit(
      Recipe.StackVote vote, float[][] heldOut, int[] classOf, ViewLayout layout, Workers workers) {
    ClassCodes codes = layout.codes();
    int views = layout.kinds().size();
    // The last row and column are those of the codes.
    double[][] products = new double[views + 1][views + 1];
    double[][] scores = new double[views + 1][codes.dimensions];
    for (int row = 0; row < heldOut.length; row++) {
      workers.checkCancelled();
      for (int v = 0; v <= views; v++) {
        for (int dimension = 0; dimension < codes.dimensions; dimension++) {
          scores[v][dimension] =
              v < views
                  ? heldOut[row][v * codes.dimensions + dimension]
                  : codes.get(classOf[row], dimension);
        }
        centre(scores[v]);
      }
      addProducts(scores, products);
    }
    return new Stack(vote, solve(products), codes);
  }

  /** For a regression: weighs each view by a power of one over its held-out squared error. */
  static Stack byError(Recipe.StackVote vote, Views views) {
    double[] weights = new double[views.layout().kinds().size()];
    double sum = 0;
    for (int v = 0; v < weights.length; v++) {
      weights[v] = StrictMath.pow(views.accuracy(v), vote.sharpness());
      sum += weights[v];
    }
    for (int v = 0; v < weights.length; v++) {
      weights[v] /= sum;
    }
    return new Stack(vote, weights, views.layout().codes());
  }

  /**
   * Subtracts the mean score, which tells no class from another. Two classes have a single score s
   * for the pair (s, −s), so it is scaled to the length of the pair.
   */
  private static void centre(double[] scores) {
    double mean = 0;
    for (double score : scores) {
      mean += score / scores.length;
    }
    for (int dimension = 0; dimension < scores.length; dimension++) {
      scores[dimension] =
          scores.length == 1 ? Math.sqrt(2) * scores[dimension] : scores[dimension] - mean;
    }
  }

  private static void addProducts(double[][] scores, double[][] products) {
    for (int a = 0; a < scores.length; a++) {
      for (int b = a; b < scores.length; b++) {
        for (int dimension = 0; dimension < scores[a].length; dimension++) {
          products[a][b] += scores[a][dimension] * scores[b][dimension];
        }
        products[b][a] = products[a][b];
      }
    }
  }

  /** Non-negative least squares, by coordinate descent. */
  private static double[] solve(double[][] products) {
    int views = products.length - 1;
    double[] weights = new double[views];
    Arrays.fill(weights, 1.0 / views);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int v = 0; v < views; v++) {
        double left = products[v][views] + PENALTY / views;
        for (int other = 0; other < views; other++) {
          left -= other == v ? 0 : products[v][other] * weights[other];
        }
        weights[v] = Math.max(0, left / (products[v][v] + PENALTY));
      }
    }
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    for (int v = 0; v < views; v++) {
      weights[v] = sum > 0 ? weights[v] / sum : 1.0 / views;
    }
    return weights;
  }

  /** Returns each class's odds against the likeliest, given the scores of all views. */
  public double[] odds(float[] scores) {
    float[] mixed = new float[codes.dimensions];
    for (int at = 0; at < scores.length; at++) {
      mixed[at % codes.dimensions] += (float) (weights[at / codes.dimensions] * scores[at]);
    }
    double[] odds = new double[codes.classes];
    Arrays.setAll(odds, c -> vote.sharpness() * codes.agreement(c, mixed, 0) / codes.lead());
    double greatest = Doubles.max(odds);
    Arrays.setAll(odds, c -> StrictMath.exp(Math.max(LEAST_LOG_ODDS, odds[c] - greatest)));
    return odds;
  }

  void write(ModelOutput out) throws IOException {
    for (double weight : weights) {
      out.writeDouble(weight);
    }
  }

  static Stack read(ModelInput in, Recipe.StackVote vote, ViewLayout layout)
      throws ModelFileException {
    double[] weights = new double[layout.kinds().size()];
    for (int v = 0; v < weights.length; v++) {
      weights[v] = in.readShare();
    }
    return new Stack(vote, weights, layout.codes());
  }
}
