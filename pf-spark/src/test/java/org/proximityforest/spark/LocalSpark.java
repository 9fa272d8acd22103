package org.proximityforest.spark;

import org.apache.spark.sql.SparkSession;

/** One session inside the tests' own JVM, which Spark stops when that ends. */
final class LocalSpark {
  /** It uses Kryo, and the cluster's tests use Java's serializer. */
  static final SparkSession SPARK =
      Frames.session("local[2]")
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .getOrCreate();

  private LocalSpark() {}
}
