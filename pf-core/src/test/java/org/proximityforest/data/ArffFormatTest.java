package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArffFormatTest {
  private static final String VALUES =
      "@relation r\n@attribute t0 numeric\n@ATTRIBUTE 't 1' REAL\n";
  private static final String HEADER = VALUES + "@attribute kind{a,'b, c','it\\'s'}\n@data\n";

  @Test
  void readsQuotesCommentsAndMissingValues() {
    Reading reading =
        read("% about\n" + HEADER + "1,2,a % fine\n% next\n?, 4, \"b, c\"\n5,6,'it\\'s'\n7 8 a\n");
    assertThat(reading.series()).isEqualTo("a=1 2; b, c=NaN 4; it's=5 6; a=7 8");
    assertThat(reading.notices()).singleElement().asString().contains("1 missing value");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2,a {5}",
        "1,2,a,{0.5}",
        "{0 1,1 2,2 a},{5}",
        "{0 1,1 2} % a {note}",
        "1,2,a%%first",
        "1 2,a",
        "1\t2, 'a' {2} % it's"
      })
  void weightsCommentsAndSpacesAreNoPartOfARow(String row) {
    assertThat(read(HEADER + row).series()).isEqualTo("a=1 2");
  }

  @Test
  void aLabelMayHoldAPercentSign() {
    assertThat(read(VALUES + "@attribute kind {5%,a}\n@data\n1,2,5% % note").series())
        .isEqualTo("5%=1 2");
  }

  @Test
  void aDateIsNoLabel() {
    assertThat(
            read(VALUES + "@attribute kind {a}\n@attribute day date\n@data\n1,2,a,2001-04-03")
                .series())
        .isEqualTo("a=1 2");
  }

  @Test
  void declaredClassesStayApart() {
    assertThat(read(VALUES + "@attribute kind {1.1,1.10}\n@data\n1,2,1.1\n3,4,1.10").series())
        .isEqualTo("1.1=1 2; 1.10=3 4");
  }

  @Test
  void aSparseRowInventsNoLabel() {
    assertThat(refusal(VALUES + "@attribute class string\n@data\n{0 1,2 a}\n{0 3}"))
        .contains("line 7", "no label");
  }

  @Test
  void readsSparseRows() {
    assertThat(read(HEADER + "{1 2.5}\n{0 1, 2 'b, c'}\n").series()).isEqualTo("a=0 2.5; b, c=1 0");
    assertThat(refusal(HEADER + "{3 1}")).contains("line 6", "'3'");
  }

  @Test
  void theRowsOfARelationalAttributeAreChannels() {
    String text =
        """
        @relation r
        @attribute bag relational
        @attribute t0 numeric
        @attribute t1 numeric
        @end bag
        @attribute kind {a,b}
        @data
        '1,2\\n3,4',a
        "5,?\\n7,?",b
        """;
    assertThat(read(text).series()).isEqualTo("a=1 2|3 4; b=5|7");
  }

  @Test
  void theClassMayComeFirstBesideAnId() {
    String text =
        "@relation r\n@attribute id numeric\n@attribute kind {1,2}\n@attribute a numeric\n@data\n7,2,0.5";
    assertThat(read(text).series()).isEqualTo("2=0.5");
  }

  @Test
  void aNumericTargetIsRegressionUnlessChosen() {
    String text = VALUES + "@attribute target numeric\n@data\n1,2,3\n";
    assertThat(refusal(text)).contains("regression", "`labelColumn`");
    assertThat(read(text, DEFAULTS.labelColumn("target")).series()).isEqualTo("3=1 2");
  }

  @Test
  void unknownLabelsAreOnlyStreamed() {
    assertThat(stream(HEADER + "1,2,?\n", DEFAULTS).series()).isEqualTo("1 2");
    assertThat(stream(VALUES + "@data\n1,2\n", DEFAULTS).series()).isEqualTo("1 2");
    assertThat(refusal(HEADER + "1,2,?\n")).contains("line 6", "no label");
  }

  @Test
  void rowsThatBreakTheHeaderAreReported() {
    assertThat(refusal(HEADER + "1,2,a\n1,2")).contains("line 7", "3 attributes");
    assertThat(refusal(HEADER + "1,2,'b")).contains("line 6", "quote");
    assertThat(read(HEADER + "1,2,z\n").notices())
        .singleElement()
        .asString()
        .contains("line 6", "'z'");
  }
}
