package org.proximityforest.study.internal.paper;

import static org.proximityforest.study.internal.paper.Neighbour.ADTW;
import static org.proximityforest.study.internal.paper.Neighbour.DTW;
import static org.proximityforest.study.internal.paper.Neighbour.FULL_DTW;

import java.util.List;
import java.util.stream.Stream;
import org.proximityforest.internal.settings.Decimals;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.study.internal.paper.Claim.Kind;

/** What the paper claims, figure by figure. */
final class Claims {
  private static final Entry PF = new Entry("PF", "pf");
  private static final Entry PF_PLUS = new Entry("PF⁺", "pf+");
  private static final List<Double> NONE = List.of();

  private Claims() {}

  static List<Claim> of(Experiment experiment) {
    return switch (experiment) {
      case BEST_GAMMA ->
          Stream.of("a", "b", "c")
              .flatMap(set -> Stream.of(best(DTW, set), best(ADTW, set)))
              .toList();
      case TUNING -> List.of(tuning(DTW, 1), tuning(DTW, 2), tuning(ADTW, 1), tuning(ADTW, 2));
      case FINE_GRID -> List.of(fineGrid(DTW), fineGrid(ADTW));
      case SETS -> List.of(sets(DTW, "b"), sets(ADTW, "b"), sets(DTW, "c"), sets(ADTW, "c"));
      case TIME ->
          List.of(
              time(
                  ADTW,
                  Kind.SLOWER_TO_TRAIN,
                  " With the authors' C++, all five take 25 times as long as γ = 2."),
              time(
                  DTW,
                  Kind.SLOWER_TO_TRAIN,
                  " With the authors' C++, all five take 38 times as long as γ = 2."),
              time(ADTW, Kind.SLOWER_TO_TEST, ""),
              time(DTW, Kind.SLOWER_TO_TEST, ""));
      case NOISE ->
          List.of(
              noise(FULL_DTW, 0, Kind.NO_WINNER, NONE, NONE),
              noise(
                  FULL_DTW, 0.1, Kind.MORE_ACCURATE, Gammas.parse("0.5,2/3,1"), Gammas.of(1.5, 2)),
              noise(FULL_DTW, 1, Kind.MORE_ACCURATE, Gammas.parse("0.5,2/3,1"), Gammas.of(2)),
              noise(ADTW, 0, Kind.MORE_ACCURATE, Gammas.of(1, 1.5), Gammas.of(0.5)),
              noise(ADTW, 0.1, Kind.ALIKE, NONE, NONE),
              noise(ADTW, 1, Kind.MORE_ACCURATE, Gammas.of(1.5, 2), Gammas.parse("0.5,2/3,1")),
              noise(DTW, 0, Kind.ALIKE, NONE, NONE),
              noise(DTW, 0.1, Kind.ALIKE, NONE, NONE),
              noise(DTW, 1, Kind.ALIKE, NONE, NONE));
      case ADTW_AGAINST_DTW -> List.of(adtwAgainstDtw("a"), adtwAgainstDtw("b"));
      case FORESTS ->
          List.of(
              pair(
                  "pf-plus-vs-pf",
                  "PF⁺ is more accurate than PF.",
                  Kind.MORE_ACCURATE,
                  PF_PLUS,
                  PF),
              new Claim(
                  "six-datasets",
                  "The table of six datasets",
                  "On each of six datasets, PF⁺ is more accurate than HIVE-COTE 2, TS-CHIEF, MultiRocket and InceptionTime.",
                  0,
                  List.of(PF_PLUS),
                  Kind.BEATS_RIVALS,
                  List.of(),
                  List.of()));
    };
  }

  private static Claim best(Neighbour measure, String set) {
    return new Claim(
        "best-" + measure.id() + "-" + set,
        measure.title + ", set " + set,
        "Which γ of set %s makes %s most accurate varies widely between datasets."
            .formatted(set, measure.title),
        0,
        measure.eachOf(set),
        Kind.BEST_VARIES,
        List.of(),
        List.of());
  }

  private static Claim tuning(Neighbour measure, int gamma) {
    return pair(
        "tuning-" + measure.id() + "-" + gamma,
        "%s is more accurate with γ tuned over set a than with γ = %s."
            .formatted(measure.title, gamma),
        Kind.MORE_ACCURATE,
        measure.tuned("a"),
        measure.fixed(gamma));
  }

  private static Claim fineGrid(Neighbour measure) {
    return pair(
        "500-values-" + measure.id(),
        "%s with γ tuned stays ahead of γ = 1, even if that gets as many tries: 500 %s."
            .formatted(measure.title, measure == DTW ? "windows" : "penalties"),
        Kind.MORE_ACCURATE,
        measure.tuned("a"),
        measure.finelyTuned());
  }

  private static Claim sets(Neighbour measure, String set) {
    return pair(
        "sets-" + measure.id() + "-" + set,
        "For %s, tuning over the %s set %s makes no significant difference from set a."
            .formatted(measure.title, set.equals("b") ? "larger" : "denser", set),
        Kind.ALIKE,
        measure.tuned(set),
        measure.tuned("a"));
  }

  private static Claim adtwAgainstDtw(String set) {
    return pair(
        "adtw-vs-dtw-" + set,
        "ADTW tuned over set a is more accurate than DTW tuned over set " + set + ".",
        Kind.MORE_ACCURATE,
        ADTW.tuned("a"),
        DTW.tuned(set));
  }

  private static Claim pair(String id, String text, Kind kind, Entry first, Entry second) {
    return new Claim(
        id,
        first.name() + " against " + second.name(),
        text,
        0,
        List.of(first, second),
        kind,
        List.of(0),
        List.of(1));
  }

  private static Claim time(Neighbour measure, Kind kind, String remark) {
    String stage = kind == Kind.SLOWER_TO_TRAIN ? "train" : "test";
    return new Claim(
        "time-" + measure.id() + "-" + stage,
        measure.title + ", time to " + stage,
        "%s takes longer to %s with γ = 2/3 or 1.5 than with 0.5, 1 or 2.%s"
            .formatted(measure.title, stage, remark),
        0,
        measure.eachOf("a"),
        kind,
        positions(Gammas.parse("2/3,1.5")),
        positions(Gammas.of(0.5, 1, 2)));
  }

  private static Claim noise(
      Neighbour measure, double noise, Kind kind, List<Double> ahead, List<Double> behind) {
    String heading =
        measure.title + ", " + (noise == 0 ? "no noise" : "noise " + Decimals.plain(noise));
    String finding =
        switch (kind) {
          case NO_WINNER -> "no γ is significantly more accurate than all the others";
          case ALIKE -> "no two γ differ significantly";
          default -> "γ = " + listed(ahead) + " are each more accurate than γ = " + listed(behind);
        };
    return new Claim(
        "noise-" + measure.id() + "-" + Decimals.plain(noise),
        heading,
        heading + ": " + finding + ".",
        noise,
        measure.eachOf("a"),
        kind,
        positions(ahead),
        positions(behind));
  }

  private static List<Integer> positions(List<Double> gammas) {
    return gammas.stream().map(Gammas.A::indexOf).toList();
  }

  private static String listed(List<Double> gammas) {
    return Gammas.format(gammas).replaceFirst(",([^,]+)$", " and $1").replace(",", ", ");
  }
}
