package org.proximityforest.internal.search;

import static org.proximityforest.internal.search.TileDistances.TILE;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.proximityforest.distances.CustomDistance;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.modelfile.ModelOutput;
import org.proximityforest.internal.preprocessing.Signal;

/** How two signals are compared. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and metrics are never compared.
public sealed interface Metric {
  /**
   * Returns a number for each pair, at {@code query · references + reference}, that is lowest
   * within its query just where the distance is.
   */
  double[] compare(Signal[] queries, Signal[] references, Workspace workspace, Workers workers);

  /** Returns the exact distance of one pair. */
  double between(Signal x, Signal y);

  /** Returns the channels that it looks at, in order, of a signal that has so many. */
  int[] channelsOf(int count);

  /** Returns its parameters, by the names that users see. */
  Map<String, Double> parameters();

  /** Writes what was drawn for it. The reader knows the rest from the pool. */
  void write(ModelOutput out) throws IOException;

  /** Returns the distance that it takes on each channel as it is, if there is one. */
  default Optional<Distance> distance() {
    return Optional.empty();
  }

  /** Returns the exponent of its cost, if it has one. */
  default OptionalDouble gamma() {
    return OptionalDouble.empty();
  }

  /** Returns the number of the view whose scores it compares, if it does. */
  default OptionalInt view() {
    return OptionalInt.empty();
  }

  /** A built-in distance, on the signals or on their derivatives, summed over some channels. */
  record Elastic(Measure measure, boolean onDerivative, int[] channels) implements Metric {
    @Override
    public double[] compare(
        Signal[] queries, Signal[] references, Workspace workspace, Workers workers) {
      return Contenders.measure(this, queries, references, workspace, workers);
    }

    @Override
    public double between(Signal x, Signal y) {
      Distance distance = distance().orElseThrow();
      double sum = 0;
      for (int channel : channels) {
        sum += distance.between(x.channel(channel), y.channel(channel));
      }
      return sum;
    }

    @Override
    public int[] channelsOf(int count) {
      return channels;
    }

    @Override
    public Map<String, Double> parameters() {
      return distance().orElseThrow().parameters();
    }

    @Override
    public void write(ModelOutput out) throws IOException {
      out.writeInts(channels);
      out.writeDouble(measure.gamma());
      out.writeInt(measure.window());
      out.writeDouble(measure.parameter());
      out.writeDouble(measure.lambda());
    }

    @Override
    public Optional<Distance> distance() {
      Distance distance = Distances.named(measure.kind().id(), measure.parameters());
      return Optional.of(onDerivative ? distance.onDerivative() : distance);
    }

    @Override
    public OptionalDouble gamma() {
      return OptionalDouble.of(measure.gamma());
    }
  }

  /** A built-in distance on the means of runs of so many steps. */
  record Averaged(Elastic elastic, int run) implements Metric {
    @Override
    public double[] compare(
        Signal[] queries, Signal[] references, Workspace workspace, Workers workers) {
      return elastic.compare(
          Signal.averaged(queries, run), Signal.averaged(references, run), workspace, workers);
    }

    @Override
    public double between(Signal x, Signal y) {
      return elastic.between(x.averaged(run), y.averaged(run));
    }

    @Override
    public int[] channelsOf(int count) {
      return elastic.channels();
    }

    @Override
    public Map<String, Double> parameters() {
      Map<String, Double> parameters = new LinkedHashMap<>(elastic.measure().parameters());
      parameters.put("run", (double) run);
      return Collections.unmodifiableMap(parameters);
    }

    @Override
    public void write(ModelOutput out) throws IOException {
      elastic.write(out);
    }

    @Override
    public Optional<Distance> distance() {
      return run == 1 ? elastic.distance() : Optional.empty();
    }

    @Override
    public OptionalDouble gamma() {
      return elastic.gamma();
    }
  }

  /** The squared distance between the scores of the view with this number, which gives so many. */
  record Scores(int number, int places, Supplier<TileDistances> kernels) implements Metric {
    @Override
    public double[] compare(
        Signal[] queries, Signal[] references, Workspace workspace, Workers workers) {
      TileDistances kernel = kernels.get();
      double[] distances = new double[queries.length * references.length];
      float[] tile = new float[places * TILE];
      float[] sums = new float[TILE];
      for (int first = 0; first < queries.length; first += TILE) {
        int count = Math.min(TILE, queries.length - first);
        gather(queries, first, count, tile);
        for (int r = 0; r != references.length; r++) {
          kernel.squaredDistances(
              tile, count, places, references[r].scores(), number * places, sums);
          for (int lane = 0; lane != count; lane++) {
            distances[(first + lane) * references.length + r] = sums[lane];
          }
        }
      }
      return distances;
    }

    private void gather(Signal[] signals, int first, int count, float[] tile) {
      // One score of each comes first, so that the waits for those outside the cache overlap.
      for (int lane = 0; lane != count; lane++) {
        tile[lane] = signals[first + lane].scores()[number * places];
      }
      for (int lane = 0; lane != count; lane++) {
        float[] scores = signals[first + lane].scores();
        for (int place = 1; place < places; place++) {
          tile[place * TILE + lane] = scores[number * places + place];
        }
      }
    }

    @Override
    public double between(Signal x, Signal y) {
      float sum = 0;
      for (int at = number * places; at != (number + 1) * places; at++) {
        float difference = x.scores()[at] - y.scores()[at];
        sum += difference * difference;
      }
      return sum;
    }

    @Override
    public int[] channelsOf(int count) {
      return IntStream.range(0, count).toArray();
    }

    @Override
    public Map<String, Double> parameters() {
      return Map.of("view", (double) number);
    }

    @Override
    public void write(ModelOutput out) throws IOException {
      out.writeInt(number);
    }

    @Override
    public OptionalInt view() {
      return OptionalInt.of(number);
    }
  }

  /** A user's distance, with the number drawn for it. */
  record Custom(CustomDistance custom, double draw, int[] channels) implements Metric {
    @Override
    public double[] compare(
        Signal[] queries, Signal[] references, Workspace workspace, Workers workers) {
      double[] distances = new double[queries.length * references.length];
      for (int pair = 0; pair < distances.length; pair++) {
        workers.checkCancelled();
        distances[pair] =
            between(queries[pair / references.length], references[pair % references.length]);
      }
      return distances;
    }

    @Override
    public int[] channelsOf(int count) {
      return channels;
    }

    @Override
    public Map<String, Double> parameters() {
      return Map.of("draw", draw);
    }

    @Override
    public void write(ModelOutput out) throws IOException {
      out.writeInts(channels);
      out.writeDouble(draw);
    }

    @Override
    public double between(Signal x, Signal y) {
      try {
        return sumOverChannels(x, y);
      } catch (RuntimeException | Error failure) {
        failure.addSuppressed(new CustomDistanceFailure(custom.name()));
        throw failure;
      }
    }

    private double sumOverChannels(Signal x, Signal y) {
      double sum = 0;
      for (int c : channels) {
        // Copies, since the model's arrays must not change.
        double value = custom.between(x.channel(c).clone(), y.channel(c).clone(), draw);
        if (!(value >= 0 && Double.isFinite(value))) {
          throw new IllegalStateException(
              "the distance " + custom.name() + " must be finite and 0 or more, but gave " + value);
        }
        sum += value;
      }
      return sum;
    }
  }
}
