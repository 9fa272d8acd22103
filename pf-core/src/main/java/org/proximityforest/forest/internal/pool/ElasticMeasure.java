package org.proximityforest.forest.internal.pool;

import static org.proximityforest.distances.internal.measures.Measure.NO_WINDOW;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.proximityforest.distances.internal.measures.Kind;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.search.Metric;

/** The measures that a pool can hold, and how each draws its parameters. */
public enum ElasticMeasure implements PoolMeasure {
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

  /** The paper leaves ERP's exponent alone. */
  private static final double ERP_GAMMA = 2;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  public final Kind kind;
  public final boolean onDerivative;

  ElasticMeasure(Kind kind, boolean onDerivative) {
    this.kind = kind;
    this.onDerivative = onDerivative;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public boolean drawsGamma() {
    return kind.parameters().contains("gamma") && this != ERP;
  }

  @Override
  public Metric.Elastic draw(Draws draws) {
    return new Metric.Elastic(measure(draws), onDerivative, draws.channels());
  }

  /** Returns its window, if its name settles that. */
  public OptionalInt fixedWindow() {
    return switch (this) {
      case SQED -> OptionalInt.of(0);
      case DTW_FULL, DDTW_FULL -> OptionalInt.of(NO_WINDOW);
      default -> OptionalInt.empty();
    };
  }

  /** Returns one measure for each kernel that the draws of a pool can need. */
  public static List<Measure> examples(List<PoolMeasure> pool, List<Double> gammas) {
    List<Measure> examples = new ArrayList<>();
    for (PoolMeasure measure : pool) {
      if (measure instanceof ElasticMeasure elastic) {
        for (double gamma : elastic.gammas(gammas)) {
          examples.add(new Measure(elastic.kind, gamma, NO_WINDOW, 0, 0));
        }
      }
    }
    return examples;
  }

  private List<Double> gammas(List<Double> drawn) {
    return drawsGamma() ? drawn : List.of(this == ERP ? ERP_GAMMA : kind.fixedGamma());
  }

  /** Returns whether a stored measure has the form that this measure draws, and cannot overflow. */
  public boolean allows(Measure measure, List<Double> gammas) {
    return gammas(gammas).contains(measure.gamma())
        && (kind.parameters().contains("window") || measure.window() == NO_WINDOW)
        && (kind.parameters().contains("lambda") || measure.lambda() == 0)
        && measure.isSafeFor(0, 1);
  }

  private Measure measure(Draws draws) {
    return switch (this) {
      case SQED -> Measure.dtw(draws.gamma(), 0);
      case DTW, DDTW -> Measure.dtw(draws.gamma(), draws.window());
      case DTW_FULL, DDTW_FULL -> Measure.dtw(draws.gamma(), NO_WINDOW);
      case WDTW, DWDTW -> Measure.wdtw(draws.gamma(), draws.fraction());
      case LCSS, DLCSS -> Measure.lcss(draws.partOfDeviation(onDerivative), draws.window());
      case ERP -> Measure.erp(ERP_GAMMA, draws.partOfDeviation(onDerivative), draws.window());
      case MSM -> Measure.msm(draws.msmCost());
      case TWE -> Measure.twe(draws.tweNu(), draws.tweLambda());
      case ADTW, DADTW -> Measure.adtw(draws.gamma(), draws.penalty(onDerivative));
    };
  }
}
