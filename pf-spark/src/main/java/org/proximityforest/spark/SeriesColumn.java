package org.proximityforest.spark;

import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.Series;
import scala.collection.Iterator;
import scala.collection.Seq;

/** Reads the cells of a column of series: vectors, arrays of numbers, or arrays of channels. */
final class SeriesColumn {
  private SeriesColumn() {}

  static void check(StructType schema, String name) {
    DataType type = schema.apply(name).dataType();
    if (!type.equals(SQLDataTypes.VectorType())
        && !isNumbers(type)
        && !(type instanceof ArrayType channels && isNumbers(channels.elementType()))) {
      throw new IllegalArgumentException(
          "the features column '%s' holds %s; it must hold vectors, arrays of numbers, or arrays of such arrays"
              .formatted(name, type.simpleString()));
    }
  }

  private static boolean isNumbers(DataType type) {
    return type instanceof ArrayType array && array.elementType() instanceof NumericType;
  }

  /** Returns the values by channel. A null number is a missing value; a null series has none. */
  static double[][] channels(@Nullable Object cell) {
    if (!(cell instanceof Seq<?> channels && isNested(channels))) {
      return new double[][] {values(cell)};
    }
    double[][] values = new double[channels.size()][];
    for (int c = 0; c < values.length; c++) {
      values[c] = values(channels.apply(c));
    }
    return values;
  }

  /** As in a file, missing values at the end make a series shorter. */
  static Series series(double[]... channels) {
    return Series.listOf(new double[][][] {channels}).get(0);
  }

  /** Returns the bytes that a series takes in memory, without unpacking a sparse one. */
  static long bytes(@Nullable Object cell) {
    if (cell instanceof Seq<?> channels && isNested(channels)) {
      return channels.size() * bytes(channels.head());
    }
    return Capacity.bytesOfChannel(length(cell));
  }

  private static boolean isNested(Seq<?> items) {
    return items.nonEmpty() && items.head() instanceof Seq;
  }

  private static int length(@Nullable Object channel) {
    if (channel instanceof Vector vector) {
      return vector.size();
    }
    return channel instanceof Seq<?> numbers ? numbers.size() : 0;
  }

  private static double[] values(@Nullable Object channel) {
    if (channel instanceof Vector vector) {
      return vector.toArray();
    }
    double[] values = new double[length(channel)];
    if (channel instanceof Seq<?> numbers) {
      Iterator<?> items = numbers.iterator();
      for (int i = 0; i < values.length; i++) {
        values[i] = items.next() instanceof Number number ? number.doubleValue() : Double.NaN;
      }
    }
    return values;
  }
}
