package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsAndValuesTest {
  @Test
  void spellingsOfOneNumberAreOneClass() {
    assertThat(read("1,0.5,2\n1.0,0.5,3\n1.0000000e+00,0.5,4\n1.0000000e+000,0.5,5.5").series())
        .isEqualTo("1=0.5 2; 1=0.5 3; 1=0.5 4; 1=0.5 5.5");
    assertThat(read("1,0;0,5;2,5\n1;0,5;3,5").series()).isEqualTo("1=0.5 2.5; 1=0.5 3.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "Banana",
        "-1",
        "größer",
        "=1+1",
        "<b>x</b>",
        "007",
        "#1",
        "%",
        "@home",
        "Class 1",
        "None",
        "NA",
        "target",
        "5\" disk",
        "it's"
      })
  void labelsStayAsWritten(String label) {
    for (String delimiter : List.of(",", "\t", ";")) {
      String text = "L~0.5~1.5~0.25\nA~2.5~0.5~1.5\nL~1.5~0.5~2.5\n".replace("~", delimiter);
      assertThat(read(text.replace("L", label)).series())
          .isEqualTo("L=0.5 1.5 0.25; A=2.5 0.5 1.5; L=1.5 0.5 2.5".replace("L", label));
    }
  }

  @Test
  void classesAreNumbersByValueAndThenText() {
    double[][] values = {{1}, {1}, {1}, {1}, {1}};
    assertThat(Dataset.of(values, "a", "10", "A", "2.0", "-1").classes())
        .containsExactly("-1", "2", "10", "A", "a");
  }

  @Test
  void bothWaysToWriteAnAccentAreOneClass() {
    assertThat(read("\u00e9,0.5\ne\u0301,1.5").series()).isEqualTo("\u00e9=0.5; \u00e9=1.5");
  }

  @Test
  void trailingGapsShortenASeries() {
    Reading reading = read("A,1,2,NaN,NaN\nB,3,,,\nA,4,5,6,7\nB,8,9\n");
    assertThat(reading.series()).isEqualTo("A=1 2; B=3; A=4 5 6 7; B=8 9");
    assertThat(reading.notices()).isEmpty();
  }

  @Test
  void innerGapsAreMissingValuesWithOneNotice() {
    Reading reading = read("A,1,2,3\nB,1,NaN,3\nA,1,nan,3\nB,NA,2,3\nA,1,?,3\nB,1,,3\n");
    assertThat(reading.series())
        .isEqualTo("A=1 2 3; B=1 NaN 3; A=1 NaN 3; B=NaN 2 3; A=1 NaN 3; B=1 NaN 3");
    assertThat(reading.notices()).singleElement().asString().contains("5 missing values", "line 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1f", "2d", "0x1p3", "-0X1p3", "1.2.3", "(5)", "5-", "5 kg", "#DIV/0!", "--1", "1e"
      })
  void nothingButANumberIsAValue(String cell) {
    assertThat(refusal("1,0.5,0.5,0.5\n2,0.5," + cell + ",0.5\n"))
        .startsWith("f, line 2: '" + cell + "' in column 3 is not a number");
    assertThat(refusal("1,0.5,0.5," + cell + "\n2,0.5,0.5,0.5\n1,0.5,0.5,0.5"))
        .startsWith("f, line 1: '" + cell + "' in column 4 is not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Infinity", "-inf", "1e999", "-1e999"})
  void infinityIsRefused(String cell) {
    assertThat(refusal("1,0.5," + cell)).contains("line 1", "is infinite");
  }

  @Test
  void aSeriesNeedsALabelAndAValue() {
    assertThat(refusal("A,1,2\n,3,4\nB,5,6")).contains("line 2", "no label");
    assertThat(refusal("1,2,A\n3,4,\n5,6,B\n7,8,A")).contains("line 2", "no label");
    assertThat(refusal("A,NaN,NaN\nB,1,2")).contains("line 1", "no values");
    assertThat(refusal("A,,\nB,1,2\nA,3,1")).contains("line 1", "no values");
  }

  @Test
  void decimalAndThousandsMarksAreToldFromOtherCells() {
    assertThat(read("A;1.234,5;1,234\nB;\u22120,5;1\u00a0000").series())
        .isEqualTo("A=1234.5 1.234; B=-0.5 1000");
    assertThat(read("A,\"1,234.5\",\"1,234\"\nB,0.5,2").series())
        .isEqualTo("A=1234.5 1234; B=0.5 2");
    assertThat(read("A\t1 234,5\t2,5\nB\t0,5\t1,5").series()).isEqualTo("A=1234.5 2.5; B=0.5 1.5");
    assertThat(read("1 0,5 2,5\n2 1,5 0,25").series()).isEqualTo("1=0.5 2.5; 2=1.5 0.25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,234|1234|1.234", "1.234|1.234|1234"})
  void aMarkThatCouldBeEitherIsAskedAbout(String cell, String withPoint, String withComma) {
    String text = "A;" + cell + ";7\nB;8;2";
    assertThat(refusal(text)).contains("line 1", cell, "`decimalMark=");
    assertThat(read(text, DEFAULTS.decimalMark('.')).series()).startsWith("A=" + withPoint + " 7");
    assertThat(read(text, DEFAULTS.decimalMark(',')).series()).startsWith("A=" + withComma + " 7");
  }

  @Test
  void aMarkFirstSeenLateIsNotGuessed() {
    assertThat(refusal(Reading.lines(2000, i -> "A;7;3") + "A;1,234;3"))
        .contains("line 2001", "`decimalMark`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"RUN", "run.", "ｒｕｎ"})
  void aLikelySlipOfTypingIsKeptApartAndReported(String label) {
    Reading reading = read("run,0.5\n" + label + ",1.5\n");
    assertThat(reading.series()).isEqualTo("run=0.5; " + label + "=1.5");
    assertThat(reading.notices()).singleElement().asString().contains("line 2", "separate classes");
  }
}
