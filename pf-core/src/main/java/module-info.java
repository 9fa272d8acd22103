/** Datasets, classifiers, model files and evaluation. */
// Its friends are built after it, and some of its libraries have only a name for their module.
@SuppressWarnings({"module", "requires-automatic"})
module org.proximityforest.core {
  requires transitive org.proximityforest.distances;
  requires static transitive org.jspecify;
  requires static org.apache.commons.statistics.inference;
  requires static us.hebi.matlab.mat.mfl.core;
  requires ch.randelshofer.fastdoubleparser;
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires it.unimi.dsi.fastutil.core;
  requires java.management;
  requires java.xml;

  exports org.proximityforest;
  exports org.proximityforest.data;
  exports org.proximityforest.evaluation;
  exports org.proximityforest.forest;
  exports org.proximityforest.model;
  exports org.proximityforest.neighbour;
  exports org.proximityforest.regression;
  exports org.proximityforest.data.internal to
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.data.internal.reading to
      org.proximityforest.cli;
  exports org.proximityforest.forest.internal.codec to
      org.proximityforest.spark;
  exports org.proximityforest.forest.internal.pool to
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.forest.internal.shards to
      org.proximityforest.spark;
  exports org.proximityforest.forest.internal.training to
      org.proximityforest.spark;
  exports org.proximityforest.forest.internal.tree to
      org.proximityforest.spark;
  exports org.proximityforest.internal.concurrent to
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.internal.folds to
      org.proximityforest.cli;
  exports org.proximityforest.internal.io to
      org.proximityforest.cli;
  exports org.proximityforest.internal.prediction to
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.internal.preprocessing to
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.internal.search to
      org.proximityforest.cli;
  exports org.proximityforest.internal.settings to
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.study.internal to
      org.proximityforest.cli,
      org.proximityforest.spark;
  exports org.proximityforest.study.internal.paper to
      org.proximityforest.cli;
  exports org.proximityforest.study.internal.statistics to
      org.proximityforest.cli;

  uses org.proximityforest.distances.CustomDistance;
}
