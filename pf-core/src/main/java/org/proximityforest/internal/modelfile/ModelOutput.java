package org.proximityforest.internal.modelfile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.proximityforest.data.Shape;
import org.proximityforest.internal.preprocessing.DataForm;
import org.proximityforest.internal.preprocessing.Signal;

/** Writes the fields of a model's payload, big-endian. {@link ModelInput} reads them. */
public final class ModelOutput {
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES);
  private long size;

  ModelOutput(OutputStream out) {
    this.out = out;
  }

  long size() {
    return size;
  }

  public void writeInt(int value) throws IOException {
    write(buffer.putInt(0, value).array(), Integer.BYTES);
  }

  public void writeLong(long value) throws IOException {
    write(buffer.putLong(0, value).array(), Long.BYTES);
  }

  public void writeDouble(double value) throws IOException {
    writeLong(Double.doubleToLongBits(value));
  }

  public void writeInts(int[] values) throws IOException {
    writeInt(values.length);
    for (int value : values) {
      writeInt(value);
    }
  }

  /** Writes numbers without their count, which the reader must know. */
  public void writeFloats(float[] values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
    bytes.asFloatBuffer().put(values);
    write(bytes.array(), bytes.capacity());
  }

  @SuppressWarnings("EnumOrdinal") // Such enums say that their order is fixed.
  public void writeChoice(Enum<?> choice) throws IOException {
    writeInt(choice.ordinal());
  }

  public void writeText(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    writeInt(bytes.length);
    write(bytes, bytes.length);
  }

  public void writeTexts(List<String> texts) throws IOException {
    writeInt(texts.size());
    for (String text : texts) {
      writeText(text);
    }
  }

  public void writeForm(DataForm form, int version) throws IOException {
    Shape shape = form.shape();
    writeInt(shape.channels());
    writeInt(shape.minLength());
    writeInt(shape.maxLength());
    if (version >= 2) {
      writeTexts(form.channelNames());
      writeInt(form.windowing() == null ? 0 : form.windowing().size());
      writeInt(form.windowing() == null ? 0 : form.windowing().step());
    }
    if (version >= 3) {
      writeText(form.reading());
    }
    if (version >= 4) {
      writeText(form.labelType());
    }
  }

  public void writeSignal(Signal signal) throws IOException {
    writeInt(signal.length());
    for (int c = 0; c < signal.channels(); c++) {
      for (double value : signal.channel(c)) {
        writeDouble(value);
      }
    }
  }

  private void write(byte[] bytes, int count) throws IOException {
    out.write(bytes, 0, count);
    size += count;
  }
}
