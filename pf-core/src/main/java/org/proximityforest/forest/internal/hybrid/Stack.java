package org.proximityforest.forest.internal.hybrid;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.Arrays;
import org.proximityforest.forest.internal.hybrid.views.ClassCodes;
import org.proximityforest.forest.internal.hybrid.views.ViewLayout;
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
public record Stack(double[] weights, ClassCodes codes) {
  /** Pulls the weights towards being equal, about as hard as one series pulls on them. */
  private static final double PENALTY = 2;

  private static final int SWEEPS = 2000;

  /** The log odds of a class whose code the scores hit exactly, against any other. */
  private static final double SHARPNESS = 6;

  /** The lowest log odds against the likeliest class, so that no probability is 0. */
  private static final double LEAST_LOG_ODDS = -12;

  public static Stack fit(float[][] heldOut, int[] classOf, ViewLayout layout, Workers workers) {
    ClassCodes codes = layout.codes();
    int views = layout.kinds().size();
    // The last row and column are those of the codes.
    double[][] products = new double[views + 1][views + 1];
    double[][] scores = new double[views + 1][codes.places];
    for (int row = 0; row < heldOut.length; row++) {
      workers.checkCancelled();
      for (int v = 0; v <= views; v++) {
        for (int place = 0; place < codes.places; place++) {
          scores[v][place] =
              v < views ? heldOut[row][v * codes.places + place] : codes.get(classOf[row], place);
        }
        centre(scores[v]);
      }
      addProducts(scores, products);
    }
    return new Stack(solve(products), codes);
  }

  /**
   * What all classes share tells none of them apart. The one place of two classes stands for two.
   */
  private static void centre(double[] scores) {
    double mean = 0;
    for (double score : scores) {
      mean += score / scores.length;
    }
    for (int place = 0; place < scores.length; place++) {
      scores[place] = scores.length == 1 ? Math.sqrt(2) * scores[place] : scores[place] - mean;
    }
  }

  private static void addProducts(double[][] scores, double[][] products) {
    for (int a = 0; a < scores.length; a++) {
      for (int b = a; b < scores.length; b++) {
        for (int place = 0; place < scores[a].length; place++) {
          products[a][b] += scores[a][place] * scores[b][place];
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
    float[] mixed = new float[codes.places];
    for (int at = 0; at < scores.length; at++) {
      mixed[at % codes.places] += (float) (weights[at / codes.places] * scores[at]);
    }
    double[] odds = new double[codes.classes];
    Arrays.setAll(odds, c -> SHARPNESS * codes.agreement(c, mixed, 0) / codes.lead());
    double greatest = Doubles.max(odds);
    Arrays.setAll(odds, c -> StrictMath.exp(Math.max(LEAST_LOG_ODDS, odds[c] - greatest)));
    return odds;
  }

  void write(ModelOutput out) throws IOException {
    for (double weight : weights) {
      out.writeDouble(weight);
    }
  }

  static Stack read(ModelInput in, ViewLayout layout) throws ModelFileException {
    double[] weights = new double[layout.kinds().size()];
    for (int v = 0; v < weights.length; v++) {
      weights[v] = in.readShare();
    }
    return new Stack(weights, layout.codes());
  }
}
