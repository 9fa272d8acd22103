package org.proximityforest.study.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.Classifiers;

class NamingTest {
  private static String full(String specification) {
    return Classifiers.trainer(specification).specification();
  }

  @Test
  void commasInsideSettingsDoNotSplitClassifiers() {
    List<String> lists =
        List.of("pf,pf+:gammas=1/2,1,2:measures=dtw,msm,γ=1/2=pf+:gammas=1/2, pf2", "B=pf");

    assertThat(ClassifierList.parse(lists, Map.of()))
        .containsExactly(
            Map.entry("pf", full("pf")),
            Map.entry(
                "pf+:gammas=1/2,1,2:measures=dtw,msm", full("pf+:gammas=1/2,1,2:measures=dtw,msm")),
            Map.entry("γ=1/2", full("pf+:gammas=1/2")),
            Map.entry("pf2", full("pf2")),
            Map.entry("B", full("pf")));
  }

  @Test
  void aClassifiersOwnSettingBeatsASharedOne() {
    assertThat(ClassifierList.parse(List.of("pf,pf+:trees=7"), Map.of("trees", "3")).values())
        .containsExactly(full("pf:trees=3"), full("pf+:trees=7"));
  }

  @ParameterizedTest
  @CsvSource({
    "'pf,pf', two classifiers",
    "'pf,forest', forest",
    "=pf, empty",
    "dataset=pf, dataset"
  })
  void refusesAFaultyList(String list, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClassifierList.parse(List.of(list), Map.of()))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "'pf:gammas=a,pf+', 1",
    "'nn-dtw+:gammas=2,nn-dtw,A=nn-adtw:gammas=a,nn-adtw+', 2",
    "'pf:measures=+adtw:gammas=a,pf+adtw', 1",
    "'pf:measures=msm,pf+:measures=msm', 1",
    "'pf,pf+,pf2,pf:seed=1,nn-ed,nn-dtw-full,nn-dtw,nn-dtw+,nn-adtw,nn-ed:gammas=1', 0",
    "'pf-hybrid,pf-hybrid2:candidates=2', 0"
  })
  void warnsOfEntriesThatDifferOnlyInName(String list, int warnings) {
    assertThat(ClassifierList.warnings(List.of(list), Map.of())).hasSize(warnings);
  }

  @Test
  void refusesASharedSettingThatWouldDoNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClassifierList.parse(List.of("pf,pf+"), Map.of("grid", "500")))
        .withMessageContaining("`grid`");
  }

  @ParameterizedTest
  @CsvSource({
    "pf+, pf+",
    "'nn-dtw:gammas=1/2,1.5', nn-dtw_gammas-1_2_1.5",
    "../../up, up",
    "γ=1, gamma-1",
    "時系列, x",
    "NUL, xNUL",
    "PF, PF_2"
  })
  void aFolderNameIsPlainAndUnique(String name, String folder) {
    assertThat(FileNames.safe(name, List.of("pf"))).isEqualTo(folder).matches(FileNames::isSafe);
  }
}
