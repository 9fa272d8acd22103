package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.stream;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WideTableTest {
  private static final String EXPECTED = "1=0.5 1.5 0.25; 2=2.5 0.5 1.5; 1=3.5 0.75 1.25";
  private static final String FIRST = "1,0.5,1.5,0.25\n2,2.5,0.5,1.5\n1,3.5,0.75,1.25\n";
  private static final String LAST = "0.5,1.5,0.25,1\n2.5,0.5,1.5,2\n3.5,0.75,1.25,1\n";
  private static final String INDEXED = "0,1,0.5,1.5,0.25\n1,2,2.5,0.5,1.5\n2,1,3.5,0.75,1.25\n";
  private static final String BARE = "0.5,1.5,0.25\n2.5,0.5,1.5\n3.5,0.75,1.25\n";
  private static final ReadOptions MODEL =
      DEFAULTS.expecting(new Shape(1, 3, 3), List.of("1", "2"));

  @ParameterizedTest
  @ValueSource(
      strings = {
        FIRST,
        LAST,
        "class,t0,t1,t2\n" + FIRST,
        "Label ,a,b,c\n" + FIRST,
        "a,b,c,TARGET\n" + LAST,
        "a,b,c,d\n" + LAST,
        "t0,t1,t2,y\n" + LAST,
        "V1,V2,V3,V4\n" + FIRST,
        "0,1,2,3\n" + FIRST,
        "0,1,2,0\n" + LAST,
        "0,1,2,label\n" + LAST,
        "species,0,1,2\n" + FIRST,
        "label,400.5,401.25,402\n" + FIRST,
        ",0,1,2,3\n" + INDEXED,
        ",label,0,1,2\n" + INDEXED,
        "id,label,a,b,c\n" + INDEXED + "Total,,6.5,2.75,3\n",
        "Unnamed: 0,label,a,b,c\n" + INDEXED,
        "patient_id,label,a,b,c\n" + INDEXED,
        "#,label,a,b,c\n" + INDEXED,
        "\"label\",\"a\",\"b\",\"c\"\n" + INDEXED,
        "My data\n\nlabel,t0,t1,t2\n" + FIRST,
        "\"Results, 2024\",,,\n,,,\nlabel,t0,t1,t2\n" + FIRST,
        "Details,Values,,\nlabel,t0,t1,t2\n,mV,mV,mV\n" + FIRST,
        "My data\n" + LAST,
        "# Exported: 2024-01-31\n% by hand\n" + FIRST,
        "sep=,\n" + FIRST + ",,,\n,,,\n",
        "```csv\n" + FIRST + "```\n",
        "t2,t0,label,t1\n0.25,0.5,1,1.5\n1.5,2.5,2,0.5\n1.25,3.5,1,0.75",
        "label,a,b,c,note\n1,0.5,1.5,0.25,ok\n2,2.5,0.5,1.5,\n1,3.5,0.75,1.25,\"x,\n\"\"y\"\"\"",
        "0,1,2,3\n1,0.5,1.5,0.25\n0,1,2,3\n2,2.5,0.5,1.5\n1,3.5,0.75,1.25",
        "1, \"0.5\" , 1.5, 0.25\n\"2\", 2.5, 0.5, 1.5,\n1, 3.5, 0.75, 1.25",
        "  1   0.5\t1.5  0.25\n \n  2   2.5 0.5   1.5 \n1\t3.5 0.75 1.25",
        "1|0.5|1.5|0.25\n2|2.5|0.5|1.5\n1|3.5|0.75|1.25",
        FIRST + "Total,6.5,2.75,3\n",
      })
  void readsTheSameSeries(String text) {
    assertThat(read(text).series()).isEqualTo(EXPECTED);
    assertThat(stream(text, MODEL).series()).isEqualTo(EXPECTED);
  }

  @Test
  void whatIsSkippedIsReported() {
    assertThat(read("My data\n" + FIRST).notices())
        .singleElement()
        .asString()
        .contains("line 1", "My data");
    assertThat(read("0,1,2,3\n" + FIRST).notices())
        .singleElement()
        .asString()
        .contains("`header=no`");
    assertThat(read("0,1,2,3\n" + FIRST, DEFAULTS.header(false)).series())
        .isEqualTo("0=1 2 3; " + EXPECTED);
    assertThat(read(FIRST + "2,0.5").notices())
        .singleElement()
        .asString()
        .contains("line 4", "cut off");
  }

  @Test
  void aFirstRowThatMayBeAHeaderIsAskedAbout() {
    String rows = "A,5,3,8,1,9,2,7,4\nB,3,5,1,8,2,9,4,7\n";
    String text = "Species,400,402,404,406,408,410,412,414\n" + rows;
    assertThat(refusal(text)).contains("line 1", "`header=yes`");
    assertThat(read(text, DEFAULTS.header(true))).isEqualTo(read(rows));
  }

  @Test
  void smallWholeNumbersFollowTheConventionOfUcr() {
    assertThat(read("1,2,3,4\n2,5,1,7\n").series()).isEqualTo("1=2 3 4; 2=5 1 7");
    assertThat(read("A,1,2,3\nB,3,2,1\n").series()).isEqualTo("A=1 2 3; B=3 2 1");
    assertThat(read("no,1,2,3\nyes,3,2,1\n").series()).isEqualTo("no=1 2 3; yes=3 2 1");
    assertThat(read("1,5\n2,7\n").series()).isEqualTo("1=5; 2=7");
    assertThat(read("1,0,0,0\n2,0,0,0\n3,0,0,0\n").series()).isEqualTo("1=0 0 0; 2=0 0 0; 3=0 0 0");
  }

  @Test
  void oneSeriesForEachClassIsNotAnIndex() {
    assertThat(read(Reading.lines(18, i -> (i + 1) + ",0." + i + "5,0.5")).series())
        .startsWith("1=0.05 0.5; 2=0.15 0.5");
  }

  @Test
  void anUnnamedIndexIsNeitherLabelNorValue() {
    String textLast = "0,0.5,1.5,A\n1,2.5,0.5,B\n2,3.5,0.75,A\n";
    String textSecond = "7,A,0.5,1.5\n3,B,2.5,0.5\n5,A,3.5,0.75\n";
    for (String text : List.of(INDEXED, textLast, textSecond, "nbr,label,a,b,c\n" + INDEXED)) {
      assertThat(refusal(text)).contains("column 1", "`ignoreColumns`");
    }
    assertThat(read(INDEXED, DEFAULTS.ignoreColumns("first")).series()).isEqualTo(EXPECTED);
    assertThat(read(textLast, DEFAULTS.layout(ReadOptions.Layout.WIDE)).series())
        .startsWith("A=0 0.5 1.5");
  }

  @Test
  void aFactAboutASeriesIsNotAValue() {
    String text = "age,label,t0,t1,t2\n40,A,1,2,3\n40,B,3,2,1\n";
    assertThat(refusal(text)).contains("column 1 ('age')", "`ignoreColumns`");
    assertThat(read(text, DEFAULTS.ignoreColumns("AGE")).series()).isEqualTo("A=1 2 3; B=3 2 1");
  }

  @Test
  void twoPossibleLabelColumnsAreAskedAbout() {
    String numbers = Reading.lines(8, i -> i % 2 + ",0.5," + i + ".5," + i % 3);
    String remarks = Reading.lines(8, i -> i % 2 + ",0.5," + i + ".5,checked");
    for (String text : List.of(numbers, remarks, "class,label,a,b\nA,B,1,2", "A,1,2,x\nB,2,1,y")) {
      assertThat(refusal(text)).contains("`labelColumn`");
    }
    assertThat(read(numbers, DEFAULTS.labelColumn("last").ignoreColumns("1")).series())
        .startsWith("0=0.5 0.5; 1=0.5 1.5; 2=0.5 2.5");
  }

  @Test
  void measurementsAreNotLabels() {
    assertThat(refusal(BARE)).contains("`labelColumn`");
    assertThat(refusal("a,b,target\n" + BARE)).contains("regression");
    assertThat(refusal(() -> stream(BARE, DEFAULTS))).contains("`noLabels`");
  }

  @Test
  void aLabelMayEndRowsOfAnyLength() {
    assertThat(read("0.5,1.5,A\n2.5,B\n3.5,0.5,1.5,A").series())
        .isEqualTo("A=0.5 1.5; B=2.5; A=3.5 0.5 1.5");
    assertThat(read("0.5,1.5,1,\n2.5,2,,\n3.5,0.5,1.5,1").series())
        .isEqualTo("1=0.5 1.5; 2=2.5; 1=3.5 0.5 1.5");
    assertThat(refusal(LAST.repeat(500) + "0.5,1.5,2")).contains("line 1501", "3 cells");
  }

  @Test
  void aLateRowMayBeLongerUnlessThereIsAHeader() {
    assertThat(read(FIRST.repeat(500) + "2,1,2,3,4").series()).endsWith("; 2=1 2 3 4");
    assertThat(refusal("label,a,b,c\n" + FIRST + "2,1,2,3,4")).contains("line 5", "header has 4");
  }

  @Test
  void optionsThatFitNoColumnAreRefused() {
    assertThat(refusal(() -> read(FIRST, DEFAULTS.labelColumn("kind"))))
        .contains("'kind'", "1 to 4");
    String text = "0,1,2,3\n" + LAST;
    assertThat(refusal(() -> read(text, DEFAULTS.labelColumn("3")))).contains("'#4'", "'#3'");
    assertThat(read(text, DEFAULTS.labelColumn("#4")).series()).isEqualTo(EXPECTED);
  }

  @Test
  void faultyQuotesAreRefused() {
    assertThat(refusal(FIRST + "\"2,0.5,1\n" + FIRST)).contains("line 4", "not closed");
    assertThat(refusal(FIRST + "\"2\"x,0.5,1\n")).contains("line 4", "quotes");
  }

  @Test
  void theModelsLengthTellsThatThereAreNoLabels() {
    String expected = "0.5 1.5 0.25; 2.5 0.5 1.5; 3.5 0.75 1.25";
    assertThat(stream(BARE, MODEL).series()).isEqualTo(expected);
    assertThat(stream("0,1,2\n" + BARE, MODEL).series()).isEqualTo(expected);
    assertThat(stream("1,7,2\n", MODEL).series()).isEqualTo("1 7 2");
    assertThat(stream(FIRST.replaceAll("(?m)^\\d", "?"), MODEL).series()).isEqualTo(expected);
    assertThat(refusal(() -> read(BARE, MODEL))).contains("no labels");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0.5,1.5\n", "0.5,1.5,2.5,3.5\n", "7,8,9,6\n", "1,0.5,1.5\n2,0.5,2.5\n1,0.5,3.5"})
  void whereTheModelsLengthLeavesDoubtItAsks(String text) {
    assertThat(refusal(() -> stream(text, MODEL))).contains("`noLabels`");
    assertThat(stream(text, MODEL.noLabels()).series()).doesNotContain("=");
  }

  @Test
  void theModelsClassesTellLabelsAmongUnequalLengths() {
    ReadOptions model = DEFAULTS.expecting(new Shape(1, 2, 9), List.of("1", "2"));
    assertThat(stream(FIRST, model).series()).isEqualTo(EXPECTED);
    assertThat(refusal(() -> stream(BARE, model))).contains("2 to 9", "`noLabels`");
    assertThat(refusal(() -> stream("1,0.5,2.5\n1,1.5,0.5\n1,2.5,0.5", model)))
        .contains("`noLabels`");
  }

  @Test
  void aNamedLabelIsNeverAValue() {
    assertThat(stream("label,a,b\n1,5,3\n", DEFAULTS.noLabels()).series()).isEqualTo("5 3");
  }

  @Test
  void aColumnBeforeTheLabelsIsAskedAbout() {
    String subjects = Reading.lines(12, i -> i / 4 + "," + i * i % 3 + "," + i + ".5,0.5");
    String names = Reading.lines(6, i -> "s" + i + "," + i % 2 + "," + i + ".5,0.5");
    for (String text : List.of(subjects, names)) {
      assertThat(refusal(text)).contains("column 1 and column 2", "`labelColumn`");
    }
  }

  @Test
  void theConventionIsNotFollowedInSilenceWhereTheLastColumnWouldDo() {
    assertThat(stream(Reading.lines(6, i -> "0," + i + ".5,0.5,1"), DEFAULTS).notices())
        .first()
        .asString()
        .contains("`labelColumn=last`");
    assertThat(refusal(Reading.lines(12, i -> i % 3 + ",1," + i % 4 + "," + i / 6)))
        .contains("column 1 and column 4");
  }

  @Test
  void seriesThatStartAtZeroAreNotTestedAsClassZero() {
    ReadOptions model = DEFAULTS.expecting(new Shape(1, 3, 3), List.of("0", "1"));
    assertThat(refusal(() -> read("0,0.5,1.5\n0,2.5,0.5\n0,1.5,0.5", model))).contains("no labels");
  }

  @Test
  void aTitleMayHoldNumbers() {
    String rows = "1 0.5 1 2 3 4 2 0.5\n2 1.5 3 2 1 0 2 0.5\n";
    assertThat(read("Run 12 2024\n" + rows).series()).isEqualTo(read(rows).series());
  }

  @Test
  void unquotedDecimalCommasAmongCommasAreRefusedBelowAHeader() {
    assertThat(refusal("label,t0,t1,t2\n" + FIRST.replace('.', ',')))
        .contains("line 2", "header has 4");
  }

  @Test
  void aRowThatStartsLikeACommentIsReadAndReported() {
    Reading reading = read("A,1,2,1,2\n#b,0.5,NaN,NaN,NaN\n# c,1,2,1,2\n");
    assertThat(reading.series()).isEqualTo("A=1 2 1 2; #b=0.5");
    assertThat(reading.notices()).singleElement().asString().contains("line 2", "comment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,10,20,30", "y,0.0,0.5,1.0", "region,2001,2002,2003"})
  void aShortEvenlySpacedFirstRowIsAskedAbout(String header) {
    assertThat(refusal(header + "\n" + FIRST)).contains("line 1", "`header=yes`");
  }

  @Test
  void tablesOfOtherShapesAreRefused() {
    assertThat(refusal("time,s1,s2,s3\n" + FIRST)).contains("a series in each column");

    assertThat(refusal("id,label\n1,2\n2,1")).contains("no column is left");
  }

  @Test
  void commentsMayFillMoreThanTheSample() {
    assertThat(read("# x\n".repeat(20_000) + FIRST).series()).isEqualTo(EXPECTED);
  }

  @Test
  void aLongSeriesMayHaveAQuotedLabel() {
    assertThat(read("\"A\"" + ",2,1".repeat(10_000)).series())
        .isEqualTo("A=" + "2 1 ".repeat(10_000).strip());
  }
}
