package org.proximityforest.forest.internal.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoolsTest {
  @ParameterizedTest
  @ValueSource(strings = {"+msm,sqed", "+msm, +direct"})
  void aPlusAddsToThePresetsPool(String list) {
    assertThat(ForestSettings.parse("pf2:measures=" + list))
        .isEqualTo(ForestSettings.parse("pf2:measures=adtw,dadtw,dtw,ddtw,lcss,dlcss,msm,sqed"));
  }

  @ParameterizedTest
  @CsvSource({"'dtw,+msm', before its first name", "+, no measure", "+cosine, no measure 'cosine'"})
  void refusesAnUnclearList(String list, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ForestSettings.parse("pf:measures=" + list))
        .withMessageContaining(message);
  }
}
