package org.proximityforest.forest.internal.pool;

import org.proximityforest.data.Shape;
import org.proximityforest.internal.search.Metric;

/**
 * An elastic measure on series that are averaged down, so that its time does not grow with their
 * length.
 */
public enum CoarseMeasure implements PoolMeasure {
  DTW(ElasticMeasure.DTW),
  DDTW(ElasticMeasure.DDTW),
  ADTW(ElasticMeasure.ADTW),
  DADTW(ElasticMeasure.DADTW);

  /** The most steps that a training series keeps. */
  public static final int LENGTH = 128;

  public final ElasticMeasure elastic;

  CoarseMeasure(ElasticMeasure elastic) {
    this.elastic = elastic;
  }

  /** Returns how many steps are averaged into one. */
  public static int run(Shape trainingShape) {
    return (trainingShape.maxLength() + LENGTH - 1) / LENGTH;
  }

  @Override
  public String id() {
    return "pf-coarse-" + elastic.id();
  }

  @Override
  public boolean drawsGamma() {
    return elastic.drawsGamma();
  }

  @Override
  public Metric draw(Draws draws) {
    return new Metric.Averaged(elastic.draw(draws.averaged()), draws.run());
  }
}
