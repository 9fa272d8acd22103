/** Elastic distances between time series. */
@SuppressWarnings("module") // Its friends are built after it.
module org.proximityforest.distances {
  requires jdk.management;
  requires static transitive org.jspecify;

  exports org.proximityforest.distances;
  exports org.proximityforest.distances.internal.batches to
      org.proximityforest.core,
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.distances.internal.jobs to
      org.proximityforest.core,
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.distances.internal.kernels to
      org.proximityforest.core,
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.distances.internal.measures to
      org.proximityforest.core,
      org.proximityforest.cli,
      org.proximityforest.spark;
}
