package org.proximityforest.data.internal.wav;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.plan.SeriesPlan;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.RawSeries;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.reading.SeriesParser;
import org.proximityforest.data.internal.reading.Source;

/**
 * Reads a WAV file as one recording, timed in seconds. Whole numbers are scaled to lie from −1 to
 * 1.
 */
public final class WavParser implements SeriesParser {
  private static final int PCM = 1;
  private static final int FLOAT = 3;
  private static final int EXTENSIBLE = 0xFFFE;
  private static final int SHORTEST_FORMAT = 16;
  private static final int LONGEST_FORMAT = 1024;
  private static final int SUBFORMAT_AT = 24;

  /** What a writer puts for a size that it cannot go back to fill in is 0, or at least this. */
  private static final long UNKNOWN_SIZE = 0x7FFF0000L;

  private static final int BLOCK_BYTES = 1 << 16;

  private final SeriesPlan plan;
  private InputStream in;
  private final Source source;
  private int channels;
  private int rate;
  private int sampleBytes;
  private boolean floats;

  /** The bytes of samples that are still to come, or −1 if they run to the end. */
  private long remaining;

  private ByteBuffer block = ByteBuffer.allocate(0);
  private long position;

  public WavParser(InputStream in, SeriesPlan plan, Source source) throws IOException {
    this.plan = plan;
    this.in = in;
    this.source = source;
    readHeader();

    source.describe("format", "WAV, " + rate + " Hz, " + Byte.SIZE * sampleBytes + " bits");
  }

  public int rate() {
    return rate;
  }

  /** Of a live stream, only the first bytes are known. */
  public static boolean startsWith(String head) {
    return head.startsWith("RIFF") && (head.length() < 12 || head.startsWith("WAVE", 8));
  }

  private void readHeader() throws IOException {
    take(12);
    while (true) {
      ByteBuffer chunk = take(8);
      String name = ISO_8859_1.decode(chunk.slice(0, 4)).toString();
      long size = Integer.toUnsignedLong(chunk.getInt(4));
      if (name.equals("data") && channels > 0) {
        remaining = size == 0 || size >= UNKNOWN_SIZE ? -1 : size;
        in = remaining < 0 ? new BytesBeforeTags(in) : in;
        return;
      } else if (name.equals("fmt ") && size >= SHORTEST_FORMAT && size <= LONGEST_FORMAT) {
        readFormat(take((int) (size + size % 2)));
      } else if (ByteStreams.exhaust(ByteStreams.limit(in, size + size % 2)) < size) {
        throw damaged();
      }
    }
  }

  private void readFormat(ByteBuffer format) {
    int tag =
        format.getChar(0) == EXTENSIBLE && format.limit() >= SUBFORMAT_AT + 2
            ? format.getChar(SUBFORMAT_AT)
            : format.getChar(0);
    channels = format.getChar(2);
    rate = format.getInt(4);
    sampleBytes = (format.getChar(14) + 7) / Byte.SIZE;
    floats = tag == FLOAT;
    if (floats
        ? sampleBytes != Float.BYTES && sampleBytes != Double.BYTES
        : tag != PCM || sampleBytes < 1 || sampleBytes > Integer.BYTES) {
      throw source.fault(
          "the sound is compressed, or of an unusual kind; convert it to PCM of 8 to 32 bits, or to floats");
    }
    if (channels == 0 || rate <= 0 || format.getChar(12) != channels * sampleBytes) {
      throw damaged();
    }
    Limits.checkSeries(source, 0, channels, 1);
  }

  private ByteBuffer take(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw damaged();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ReadFault damaged() {
    return source.fault("the WAV file is cut off or damaged; copy it again");
  }

  @Override
  public boolean hasLabels() {
    return false;
  }

  @Override
  public @Nullable RawSeries next() throws IOException {
    if (!hasFrame()) {
      if (position == 0) {
        throw source.fault("the WAV file holds no sound");
      }
      return null;
    }
    return plan.readsSteps() ? step() : whole();
  }

  private RawSeries step() {
    double[][] values = new double[channels][1];
    for (double[] channel : values) {
      channel[0] = sample();
    }
    RawSeries step = new RawSeries(0, values, "");
    step.isStep = true;
    step.time = (double) position++ / rate;
    return step;
  }

  private RawSeries whole() throws IOException {
    DoubleArrayList[] values = new DoubleArrayList[channels];
    Arrays.setAll(values, c -> new DoubleArrayList());
    while (hasFrame()) {
      if (++position > Limits.SERIES_LENGTH || position * channels > Limits.VALUES_IN_SERIES) {
        throw source.fault("it is too long for one series; cut it into windows with `windowSize`");
      }
      for (DoubleArrayList channel : values) {
        channel.add(sample());
      }
    }
    return new RawSeries(
        0, Arrays.stream(values).map(DoubleArrayList::toDoubleArray).toArray(double[][]::new), "");
  }

  private boolean hasFrame() throws IOException {
    if (block.hasRemaining() || remaining == 0) {
      return block.hasRemaining();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("reading was interrupted");
    }
    int frame = channels * sampleBytes;
    int wanted =
        (int)
            Math.min(
                remaining < 0 ? Long.MAX_VALUE : remaining,
                plan.isLive() ? frame : (BLOCK_BYTES / frame + 1) * frame);
    byte[] bytes = in.readNBytes(wanted);
    if (remaining > 0 && bytes.length < wanted) {
      throw damaged();
    }
    remaining = remaining > 0 ? remaining - wanted : bytes.length < wanted ? 0 : -1;
    block = ByteBuffer.wrap(bytes, 0, bytes.length / frame * frame).order(ByteOrder.LITTLE_ENDIAN);
    return block.hasRemaining();
  }

  private double sample() {
    if (floats) {
      double value = sampleBytes == Float.BYTES ? block.getFloat() : block.getDouble();
      if (Double.isInfinite(value)) {
        throw source.fault("the sound has an infinite value; correct it");
      }
      return value;
    }
    int bits = 0;
    for (int i = 0; i < sampleBytes; i++) {
      bits = bits >>> Byte.SIZE | block.get() << 24;
    }
    // Only samples of 8 bits have no sign.
    return (sampleBytes == 1 ? bits ^ Integer.MIN_VALUE : bits) * 0x1p-31;
  }
}
