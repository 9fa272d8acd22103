package org.proximityforest.study.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Maps;
import com.google.common.collect.MoreCollectors;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.PublishedTable;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.paper.Claim.Kind;
import org.proximityforest.testing.SharedData;

class OutcomeTest {
  private static Claim claim(String id) {
    return Arrays.stream(Experiment.values())
        .flatMap(experiment -> experiment.claims().stream())
        .filter(claim -> claim.id().equals(id))
        .collect(MoreCollectors.onlyElement());
  }

  /** Gives the claim's entries so many percent, by their position and the dataset's number. */
  private static Verdict verdict(String id, int count, IntBinaryOperator percent) {
    Claim claim = claim(id);
    List<String> datasets = IntStream.range(0, count).mapToObj(Integer::toString).toList();
    List<Column> columns =
        IntStream.range(0, claim.kind() == Kind.BEATS_RIVALS ? 5 : claim.entries().size())
            .mapToObj(
                c ->
                    Column.published(
                        "",
                        "",
                        Maps.toMap(
                            datasets, d -> percent.applyAsInt(c, Integer.parseInt(d)) / 100.0)))
            .toList();
    return new Outcome(claim, new Summary(columns, datasets, Map.of(), 0, List.of())).verdict();
  }

  @Test
  void aLeadMustBeSignificantAndOnTheRightSide() {
    assertThat(verdict("pf-plus-vs-pf", 6, (c, d) -> c == 0 ? 51 + d : 50))
        .isEqualTo(Verdict.HOLDS);
    assertThat(verdict("pf-plus-vs-pf", 6, (c, d) -> c == 1 ? 51 + d : 50))
        .isEqualTo(Verdict.CONTRADICTED);
    assertThat(verdict("pf-plus-vs-pf", 6, (c, d) -> c == 0 ? 49 + 3 * d : 50))
        .isEqualTo(Verdict.NOT_SIGNIFICANT);
    assertThat(claim("pf-plus-vs-pf").entries())
        .extracting(Entry::specification)
        .containsExactly("pf+", "pf");
  }

  @Test
  void aClaimAboutSeveralPairsNeedsEachUncorrected() {
    // Six wins would not survive Holm's correction for ten pairs.
    assertThat(verdict("noise-adtw-1", 6, (c, d) -> c >= 3 ? 60 : 50)).isEqualTo(Verdict.HOLDS);
    assertThat(verdict("noise-adtw-1", 6, (c, d) -> c == 4 ? 60 : 50))
        .isEqualTo(Verdict.NOT_SIGNIFICANT);
    assertThat(verdict("noise-adtw-1", 6, (c, d) -> c == 4 ? 60 : c == 3 ? 40 : 50))
        .isEqualTo(Verdict.CONTRADICTED);
    assertThat(verdict("noise-dtw-full-0.1", 6, (c, d) -> c <= 2 ? 60 : 50))
        .isEqualTo(Verdict.HOLDS);
  }

  @Test
  void aClaimOfNoDifferenceHoldsOnlyWhereItCouldHaveFailed() {
    assertThat(verdict("sets-dtw-b", 6, (c, d) -> 50 + (c + d) % 2)).isEqualTo(Verdict.HOLDS);
    assertThat(verdict("sets-dtw-b", 6, (c, d) -> 50 + c)).isEqualTo(Verdict.CONTRADICTED);
    assertThat(verdict("sets-dtw-b", 5, (c, d) -> 50 + c)).isEqualTo(Verdict.NOT_SIGNIFICANT);
    assertThat(verdict("noise-dtw-0", 6, (c, d) -> c == 1 ? 40 : 50))
        .isEqualTo(Verdict.CONTRADICTED);
    assertThat(verdict("noise-dtw-full-0", 6, (c, d) -> c == 1 ? 40 : 50)).isEqualTo(Verdict.HOLDS);
    assertThat(verdict("noise-dtw-full-0", 6, (c, d) -> c == 1 ? 60 : 50))
        .isEqualTo(Verdict.CONTRADICTED);
  }

  @Test
  void tiesDoNotPassForVariety() {
    assertThat(verdict("best-dtw-a", 6, (c, d) -> c == d % 3 ? 60 : 50)).isEqualTo(Verdict.HOLDS);
    assertThat(verdict("best-dtw-a", 6, (c, d) -> c == d % 2 ? 60 : 50))
        .isEqualTo(Verdict.NOT_SIGNIFICANT);
    assertThat(verdict("best-dtw-a", 6, (c, d) -> 50)).isEqualTo(Verdict.NOT_SIGNIFICANT);
    assertThat(verdict("best-dtw-a", 6, (c, d) -> c == 4 ? 60 : 50))
        .isEqualTo(Verdict.CONTRADICTED);
  }

  @Test
  void theTableOfSixNeedsSixWins() {
    assertThat(verdict("six-datasets", 5, (c, d) -> c == 0 ? 60 : 50))
        .isEqualTo(Verdict.NOT_SIGNIFICANT);
    assertThat(verdict("six-datasets", 6, (c, d) -> c == 0 ? 60 : 50)).isEqualTo(Verdict.HOLDS);
    assertThat(verdict("six-datasets", 6, (c, d) -> c == 0 || c + d == 9 ? 60 : 50))
        .isEqualTo(Verdict.CONTRADICTED);
  }

  @Test
  void thePublishedFiguresBearOutThePapersClaimsOnForests() {
    List<Column> six =
        PaperTable.columns(Stream.concat(Stream.of("pf+"), PaperTable.RIVALS.stream()).toList());
    Outcome table = published("six-datasets", six);
    Outcome forests = published("pf-plus-vs-pf", PaperTable.columns(List.of("pf+", "pf")));

    assertThat(List.of(table.datasets(), forests.datasets())).containsExactly(6, 109);
    assertThat(List.of(table.verdict(), forests.verdict())).containsOnly(Verdict.HOLDS);
    assertThat(forests.duels().get(0).test())
        .extracting("wins", "ties", "losses")
        .containsExactly(63, 21, 25);
  }

  private static Outcome published(String id, List<Column> columns) {
    return new Outcome(
        claim(id), new Summary(columns, PaperTable.datasets(), Map.of(), 0, List.of()));
  }

  @Test
  void theTableAgreesWithItsSource() throws IOException {
    List<Column> source =
        PublishedTable.read(
            SharedData.path("reference/published-accuracy.csv"), List.of("pf", "pf+"));
    List<Column> own = PaperTable.columns(List.of());

    for (String dataset : PaperTable.datasets()) {
      assertThat(own.get(0).accuracy(dataset))
          .isCloseTo(source.get(0).accuracy(dataset), within(1e-6));
      assertThat(own.get(1).accuracy(dataset))
          .isCloseTo(source.get(1).accuracy(dataset), within(1e-6));
    }
  }
}
