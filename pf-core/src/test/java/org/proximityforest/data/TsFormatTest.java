package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.stream;

import org.junit.jupiter.api.Test;

class TsFormatTest {
  private static final String HEADER = "@problemName p\n@classLabel true a B\n@data\n";

  @Test
  void tagsComeInAnyCaseAndOrderAmongComments() {
    String text =
        """
        # about
        @CLASSLABEL TRUE a B
        @dimensions 2
        @problemname p
        @Univariate False
        @DATA

        # first
        1,2:3,4:a
        % second

         5, ?, 7 : 8, 9, 1 : B\s
        """;
    assertThat(read(text).series()).isEqualTo("a=1 2|3 4; B=5 NaN 7|8 9 1");
  }

  @Test
  void aFileWithoutLabelsIsOnlyStreamed() {
    String text = "@problemName p\n@classLabel false\n@data\n1,2:3,4\n5,6:7,8:\n";
    assertThat(stream(text, DEFAULTS).series()).isEqualTo("1 2|3 4; 5 6|7 8");
    assertThat(refusal(text)).contains("no labels");
    assertThat(refusal(() -> stream("@classLabel false\n@data\n1,2:1\n", DEFAULTS)))
        .contains("@classLabel true");
  }

  @Test
  void timestampsOrderAndAlignTheValues() {
    assertThat(read("@timeStamps true\n" + HEADER + "(0,-1.5),(1,2),(2,3.0e-4):a").series())
        .isEqualTo("a=-1.5 2 3.0E-4");
    assertThat(
            read(HEADER
                    + "(2007-01-01 00:01:00,2),(2007-01-01 00:00:00,1):(2007-01-01 00:01:00,4):B")
                .series())
        .isEqualTo("B=1 2|NaN 4");
  }

  @Test
  void aShorterChannelEndsInMissingValues() {
    assertThat(read(HEADER + "1,2,3,NaN:4,5:a").series()).isEqualTo("a=1 2 3|4 5 NaN");
  }

  @Test
  void brokenDeclarationsAreReportedWithTheirLine() {
    assertThat(read("@equalLength true\n" + HEADER + "1,2:a\n1:a\n1,2,3:a\n").notices())
        .singleElement()
        .asString()
        .contains("line 6", "equal lengths");
    assertThat(read("@equalLength true\n@seriesLength 3\n" + HEADER + "1,2:a\n").notices())
        .singleElement()
        .asString()
        .contains("line 6", "not 3");
    assertThat(read(HEADER + "1,2:a\n1,2:b\n").notices())
        .singleElement()
        .asString()
        .contains("line 5", "'b'");
    assertThat(refusal("@univariate true\n" + HEADER + "1:2:a")).contains("line 5", "1 channel");
    assertThat(refusal(HEADER + "1:2:a\n1:a")).contains("line 5", "channels");
  }

  @Test
  void regressionDataIsRefused() {
    assertThat(refusal("@problemName p\n@targetLabel true\n@data\n1,2:0.5"))
        .contains("regression data");
  }

  @Test
  void aFileThatIsCutOffIsRefused() {
    assertThat(refusal("@problemName p\n")).contains("@data");
    assertThat(refusal(HEADER)).contains("no series");
    assertThat(refusal(HEADER + "1,2:a\n1,")).contains("line 5", "cut off");
    assertThat(refusal(HEADER + "(0,1),(1:a")).contains("line 4", "pair");
    assertThat(refusal(HEADER + "1,2:3,4:a\n1,2:3,")).contains("line 5");
  }
}
