package org.proximityforest.cli.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Writes messages for Python, in the form that {@link WireInput} reads. Any thread may send one.
 */
final class WireOutput {
  private final DataOutputStream out;

  WireOutput(OutputStream out) {
    this.out = new DataOutputStream(new BufferedOutputStream(out, 1 << 16));
  }

  synchronized void send(String kind, Object content) {
    try {
      write(List.of(kind, content));
      out.flush();
    } catch (IOException pythonHasGone) {
      Runtime.getRuntime().halt(0);
    }
  }

  private void write(Object value) throws IOException {
    if (value instanceof Double number) {
      out.write('D');
      out.writeDouble(number);
    } else if (value instanceof Number number) {
      out.write('I');
      out.writeLong(number.longValue());
    } else if (value instanceof String text) {
      writeBytes('S', text.getBytes(UTF_8));
    } else if (value instanceof byte[] bytes) {
      writeBytes('B', bytes);
    } else if (value instanceof double[][] matrix) {
      writeMatrix(matrix);
    } else if (value instanceof Map<?, ?> map) {
      start('M', map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getKey());
        write(entry.getValue());
      }
    } else {
      Collection<?> items = (Collection<?>) value;
      start('L', items.size());
      for (Object item : items) {
        write(item);
      }
    }
  }

  private void start(char tag, int count) throws IOException {
    out.write(tag);
    out.writeInt(count);
  }

  private void writeBytes(char tag, byte[] bytes) throws IOException {
    start(tag, bytes.length);
    out.write(bytes);
  }

  private void writeMatrix(double[][] rows) throws IOException {
    int columns = rows.length == 0 ? 0 : rows[0].length;
    start('A', rows.length);
    out.writeInt(columns);
    byte[] bytes = new byte[Double.BYTES * columns];
    for (double[] row : rows) {
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(row);
      out.write(bytes);
    }
  }
}
