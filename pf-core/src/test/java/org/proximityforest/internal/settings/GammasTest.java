package org.proximityforest.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GammasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a | 0.5,2/3,1,1.5,2",
        "b | 0.2,0.25,1/3,0.5,2/3,1,1.5,2,3,4,5",
        "c | 0.5,4/7,2/3,0.8,1,1.25,1.5,1.75,2",
        "2, 1/2, 2.0, 0.123456789 | 0.123456789,0.5,2"
      })
  void setsAreSortedAndReadBackExactly(String given, String written) {
    assertThat(Gammas.format(Gammas.parse(given))).isEqualTo(written);
    assertThat(Gammas.parse(written)).isEqualTo(Gammas.parse(given));
  }
}
