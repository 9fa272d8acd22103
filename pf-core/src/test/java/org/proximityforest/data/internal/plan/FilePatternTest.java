package org.proximityforest.data.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePatternTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{label}_*/sub_{group}.csv | walk_up_3/sub_12.csv | walk 12",
        "{label}.{group}.csv | a.b.c.csv | a b.c",
        "**/{label}/*_{group} | x/y/sit/1_2_3 | sit 3",
        "**/{label}/*_{group} | sit/1_3 | sit 3",
        "{group}/{label}_{group}.txt | 7/a_b_7.txt | a_b 7",
        "(a)+[{label}]?{group}{x} | (a)+[é]?${x} | é $"
      })
  void aFieldTakesAsLittleAsItCanAndAllElseIsLiteral(String pattern, String path, String fields) {
    FilePattern.Match match = new FilePattern(pattern).match(path).orElseThrow();
    assertThat(match.get(FilePattern.Field.LABEL) + " " + match.get(FilePattern.Field.GROUP))
        .isEqualTo(fields);
  }

  @ParameterizedTest
  @CsvSource({
    "*.csv, a/b.csv",
    "{label}.csv, a/b.csv",
    "a.csv, abcsv",
    "{label}.csv, .csv",
    "{id}/{id}, 1/2",
    "*a*a*a*a*a*a*a*a*a*a*a*a*b, aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
  })
  void otherPathsDoNotMatch(String pattern, String path) {
    assertThat(new FilePattern(pattern).match(path)).isEmpty();
  }
}
