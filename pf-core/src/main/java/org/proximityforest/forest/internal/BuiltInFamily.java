package org.proximityforest.forest.internal;

import static org.proximityforest.distances.internal.Measure.NO_WINDOW;

import java.util.List;
import java.util.Locale;
import org.proximityforest.distances.internal.Kind;
import org.proximityforest.distances.internal.Measure;
import org.proximityforest.model.internal.Metric;

/** The measures that a pool can hold, and how each draws its parameters. */
enum BuiltInFamily implements Family {
  SQED(Kind.DTW, false),
  DTW(Kind.DTW, false),
  DTW_FULL(Kind.DTW, false),
  DDTW(Kind.DTW, true),
  DDTW_FULL(Kind.DTW, true),
  WDTW(Kind.WDTW, false),
  DWDTW(Kind.WDTW, true),
  LCSS(Kind.LCSS, false),
  DLCSS(Kind.LCSS, true),
  ERP(Kind.ERP, false),
  MSM(Kind.MSM, false),
  TWE(Kind.TWE, false),
  ADTW(Kind.ADTW, false),
  DADTW(Kind.ADTW, true);

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  final Kind kind;
  final boolean onDerivative;

  BuiltInFamily(Kind kind, boolean onDerivative) {
    this.kind = kind;
    this.onDerivative = onDerivative;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public boolean drawsGamma() {
    return kind == Kind.DTW || kind == Kind.WDTW || kind == Kind.ADTW;
  }

  @Override
  public Metric draw(Draws draws) {
    return new Metric.Elastic(measure(draws), onDerivative, draws.channels());
  }

  /** Returns whether a stored measure has the form that this family draws, and cannot overflow. */
  boolean allows(Measure measure, List<Double> gammas) {
    double fixedGamma = kind == Kind.ERP || kind == Kind.TWE ? 2 : 1;
    boolean takesWindow = kind == Kind.DTW || kind == Kind.ERP || kind == Kind.LCSS;
    return (drawsGamma() ? gammas.contains(measure.gamma()) : measure.gamma() == fixedGamma)
        && (takesWindow || measure.window() == NO_WINDOW)
        && (kind == Kind.TWE || measure.lambda() == 0)
        && measure.isSafeFor(0, 1);
  }

  private Measure measure(Draws draws) {
    return switch (this) {
      case SQED -> Measure.dtw(draws.gamma(), 0);
      case DTW, DDTW -> Measure.dtw(draws.gamma(), draws.window());
      case DTW_FULL, DDTW_FULL -> Measure.dtw(draws.gamma(), NO_WINDOW);
      case WDTW, DWDTW -> Measure.wdtw(draws.gamma(), draws.fraction());
      case LCSS, DLCSS -> Measure.lcss(draws.partOfDeviation(onDerivative), draws.window());
      case ERP -> Measure.erp(2, draws.partOfDeviation(onDerivative), draws.window());
      case MSM -> Measure.msm(draws.msmCost());
      case TWE -> Measure.twe(draws.tweNu(), draws.tweLambda());
      case ADTW, DADTW -> Measure.adtw(draws.gamma(), draws.penalty(onDerivative));
    };
  }
}
