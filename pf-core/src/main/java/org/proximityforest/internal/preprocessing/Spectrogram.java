package org.proximityforest.internal.preprocessing;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Shape;
import org.proximityforest.model.Preprocessing;

/**
 * Turns a channel into the power in some bands of frequency, frame by frame, and its loudness. The
 * bands do not depend on the loudness, so a model can go by either. Models depend on every detail.
 */
public final class Spectrogram {
  /**
   * Bands are triangles that are evenly spaced in log(1 + f / CORNER), with f in cycles per frame.
   * For frames of 32 ms that is the mel scale, whatever the sample rate.
   */
  private static final double CORNER = 22.4;

  /** On that scale. A frame of 256 steps gets 16 bands. */
  private static final double SPACING = 0.112;

  /** Power this far below a series' greatest counts as silence. */
  private static final double FLOOR = 1e-5;

  /** The logarithm of the power of a channel that has none, which stands for values of 2e-9. */
  private static final double SILENCE = -40;

  private static final double LOG_4 = StrictMath.log(4);

  /** Its tables are worth keeping from one series to the next. */
  private static volatile @Nullable Spectrogram latest;

  private final int frame;
  private final int hop;

  /** A frame is padded with zeros to this power of 2. */
  private final int size;

  private final Fourier fourier;
  private final double[] window;

  /** In cycles per step. Band b rises from edge b to edge b + 1, and falls to the next. */
  private final double[] edges;

  private Spectrogram(int frame) {
    this.frame = frame;
    hop = frame / 2;
    size = 2 * Integer.highestOneBit(frame - 1);
    fourier = new Fourier(size);
    window = new double[frame];
    Arrays.setAll(window, t -> (1 - StrictMath.cos(2 * Math.PI * (t + 0.5) / frame)) / 2);
    double range = StrictMath.log1p(frame / 2.0 / CORNER);
    int gaps = (int) Math.round(range / SPACING);
    edges = new double[gaps + 1];
    Arrays.setAll(edges, e -> CORNER * StrictMath.expm1(range * e / gaps) / frame);
  }

  /** Returns the one that preprocessing asks for, if any. */
  public static @Nullable Spectrogram of(Preprocessing preprocessing) {
    OptionalInt frame = preprocessing.spectrogram();
    if (frame.isEmpty()) {
      return null;
    }
    Spectrogram known = latest;
    if (known == null || known.frame != frame.getAsInt()) {
      known = new Spectrogram(frame.getAsInt());
      latest = known;
    }
    return known;
  }

  /** Returns how many channels it makes of one: the bands from the lowest up, then the loudness. */
  int channels() {
    return edges.length - 1;
  }

  private int frames(int length) {
    return 1 + (length - 1 + hop - 1) / hop;
  }

  /** The first and last frames are centred on the ends, which their tapers would otherwise hide. */
  private int middle(int index, int length) {
    return Math.min(index * hop, length - 1);
  }

  /** Returns the shape that it gives series. */
  Shape shape(Shape series) {
    return new Shape(
        series.channels() * channels(), frames(series.minLength()), frames(series.maxLength()));
  }

  /** Names the channels that it makes of some that have these names, or of so many without. */
  List<String> names(List<String> channelNames, int count) {
    List<String> names = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      String source =
          !channelNames.isEmpty()
              ? channelNames.get(c) + ": "
              : count > 1 ? "channel " + c + ": " : "";
      for (int band = 0; band < channels() - 1; band++) {
        names.add(
            String.format(
                Locale.ROOT, "%s%.3g to %.3g cycles a step", source, edges[band], edges[band + 2]));
      }
      names.add(source + "loudness");
    }
    return names;
  }

  /** Returns logarithms of power, by band and then frame. */
  double[][] apply(double[] values) {
    double magnitude = Double.MIN_NORMAL;
    for (double value : values) {
      magnitude = Math.max(magnitude, Math.abs(value));
    }
    // Scaling by a power of 2 is exact, and keeps the squares in range.
    int exponent = Math.getExponent(magnitude);
    double[][] powers = new double[channels()][frames(values.length)];
    double[] real = new double[size];
    double[] imaginary = new double[size];
    for (int f = 0; f < powers[0].length; f++) {
      fill(values, middle(f, values.length), Math.scalb(1.0, -exponent), real);
      Arrays.fill(imaginary, 0);
      fourier.transform(real, imaginary);
      addPowers(real, imaginary, powers, f);
    }
    double[] loudness = powers[powers.length - 1];
    double loudest = Doubles.max(loudness);
    double level =
        loudest > 0 ? StrictMath.log(loudest / size / frame) + exponent * LOG_4 : SILENCE;
    toLogarithms(new double[][] {loudness}, level);
    double[][] bands = Arrays.copyOf(powers, powers.length - 1);
    toLogarithms(bands, 0);
    centreFrames(bands);
    return powers;
  }

  /**
   * Otherwise every band would mostly repeat the loudness, and one loud frame would shift them all.
   */
  private static void centreFrames(double[][] bands) {
    for (int f = 0; f < bands[0].length; f++) {
      double mean = 0;
      for (double[] band : bands) {
        mean += band[f] / bands.length;
      }
      for (double[] band : bands) {
        band[f] -= mean;
      }
    }
  }

  /** Takes off the frame's mean, since an offset such as gravity would drown the lowest band. */
  private void fill(double[] values, int middle, double scale, double[] out) {
    double sum = 0;
    for (int t = 0; t < frame; t++) {
      out[t] = mirrored(values, middle - hop + t) * scale - values[middle] * scale;
      sum += out[t];
    }
    for (int t = 0; t < frame; t++) {
      out[t] = (out[t] - sum / frame) * window[t];
    }
    Arrays.fill(out, frame, size, 0);
  }

  private static double mirrored(double[] values, int step) {
    if (step >= 0 && step < values.length) {
      return values[step];
    }
    int period = Math.max(1, 2 * values.length - 2);
    int phase = Math.floorMod(step, period);
    return values[Math.min(phase, period - phase)];
  }

  private void addPowers(double[] real, double[] imaginary, double[][] powers, int index) {
    int bands = powers.length - 1;
    for (int bin = 1, gap = 0; bin <= size / 2; bin++) {
      double frequency = (double) bin / size;
      while (gap < bands && frequency > edges[gap + 1]) {
        gap++;
      }
      double power = real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
      double rise = Math.min(1, (frequency - edges[gap]) / (edges[gap + 1] - edges[gap]));
      if (gap < bands) {
        powers[gap][index] += rise * power;
      }
      if (gap > 0) {
        powers[gap - 1][index] += (1 - rise) * power;
      }
      powers[bands][index] += power;
    }
  }

  /** Replaces each power by the logarithm of its share of the greatest, plus a level. */
  private static void toLogarithms(double[][] powers, double level) {
    double greatest = Double.MIN_NORMAL;
    for (double[] band : powers) {
      greatest = Math.max(greatest, Doubles.max(band));
    }
    for (double[] band : powers) {
      for (int f = 0; f < band.length; f++) {
        band[f] = level + StrictMath.log(band[f] / greatest + FLOOR);
      }
    }
  }

  /**
   * Turns numbers for each band and frame into numbers for each channel and step of the series that
   * they came from: the sum over its bands, between the middles of the frames.
   *
   * @param stretched whether the frames were resampled to another number
   */
  double[][] toSteps(double[][] byFrame, int length, boolean stretched) {
    int frames = frames(length);
    double[][] bySteps = new double[byFrame.length / channels()][length];
    for (int c = 0; c < byFrame.length; c++) {
      double[] values = stretched ? Transforms.resample(byFrame[c], frames) : byFrame[c];
      for (int step = 0; step < length; step++) {
        int f = step / hop;
        int next = Math.min(f + 1, frames - 1);
        double share = (double) (step - f * hop) / Math.max(1, middle(next, length) - f * hop);
        bySteps[c / channels()][step] += values[f] + share * (values[next] - values[f]);
      }
    }
    return bySteps;
  }
}
