package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.stream;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Layouts from people's own work: each is read rightly or asked about, never misread in silence.
 */
class GuessingTest {
  private static final String SPECTRA =
      lines(6, i -> "ab".charAt(i % 2) + ",0.4,0." + (i + 1) + ",0.9,0.1,0.5");

  @Test
  void aConstantFirstValueIsNoLabel() {
    String beats = lines(8, i -> "1.0,0." + i + "1,0.2,0.0," + i / 4 + ".0");
    assertThat(refusal(beats)).contains("column 1 and column 5", "`labelColumn`");
    assertThat(read(beats, DEFAULTS.labelColumn("last")).series()).endsWith("1=1 0.71 0.2 0");
  }

  @Test
  void theResultOfAGuessIsChecked() {
    String oneClass = lines(8, i -> "1,0.5," + i + ".5,0.25");
    assertThat(refusal(oneClass)).contains("one class '1'", "`labelColumn`");
    assertThat(read(oneClass, DEFAULTS.labelColumn("first")).notices()).isEmpty();
    assertThat(refusal(lines(8, i -> 900 + 2 * i + ",0.5,0." + i + "5")))
        .contains("8 series fall into 8 classes", "`layout=columns`");
    String oddFirst = "kind,0.9,0.2,0.7,0.3,0.8\n" + SPECTRA;
    assertThat(refusal(oddFirst.replace("kind", "sort")))
        .contains("only the first row", "`header=yes`");
  }

  @Test
  void rowsThatLookLikeTimeStepsAreAskedAbout() {
    Random random = new Random(1);
    List<String> tables =
        List.of(
            "acc_x,acc_y,acc_z,label\n"
                + lines(12, i -> "0." + i + "1,9.7,0.5," + (i < 6 ? "sit" : "walk")),
            "ax,ay,az,Activity,subject\n"
                + lines(12, i -> "0." + i + "1,9.7,0.5," + i / 3 % 2 + ",s" + i / 6),
            lines(
                12, i -> "4,Walking," + (1_000_000_000_000L + 50L * i) + ",0." + i + "1,9.5,1.9;"),
            lines(
                300,
                i ->
                    Math.sin(i / 9.0)
                        + ","
                        + Math.cos(i / 20.0)
                        + ","
                        + random.nextDouble()
                        + ","
                        + (i < 150 ? "a" : "b")));
    assertThat(tables)
        .allSatisfy(
            table -> assertThat(refusal(table)).contains("look like time steps", "`windowSize`"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "variety,900,902,904,906,908",
        "result,1,2,3,4,5",
        "wavenumber,9090.9,8695.7,8333.3,8000.0,7692.3\nlength,1100,1150,1200,1250,1300"
      })
  void anAxisAboveTheSeriesIsAHeader(String header) {
    assertThat(read(header + "\n" + SPECTRA).series()).isEqualTo(read(SPECTRA).series());
  }

  @Test
  void aHeaderIsFoundAboveRisingCurves() {
    String curves =
        lines(6, i -> "ab".charAt(i % 2) + ",0.01,0.02,0.05,0.1" + i + ",0.3,0.5,0.7,0.9");
    assertThat(read("result,1,2,3,4,5,6,7,8\n" + curves).series()).isEqualTo(read(curves).series());
  }

  @Test
  void namesThatDifferInEveryRowAreIds() {
    String samples = lines(12, i -> "sample " + i + ";0.5;0." + i + "5");
    assertThat(stream(samples, DEFAULTS).series()).startsWith("0.5 0.05; 0.5 0.15");
    assertThat(refusal(samples)).contains("no labels", "`labels`");
  }

  @Test
  void seriesMayBeColumns() {
    String table = ",Wavelength (nm),pure_1,pure_2,mixed_1\n0,900,1,2,3\n1,902,4,5,6\n2,904,7,8,\n";
    ReadOptions columns = DEFAULTS.layout(ReadOptions.Layout.COLUMNS);
    assertThat(refusal(table)).contains("`layout=columns`");
    assertThat(read(table, columns).series()).isEqualTo("pure=1 4 7; pure=2 5 8; mixed=3 6");
    assertThat(stream("5,1\n3,2\n4,0\n", columns).series()).isEqualTo("5 3 4; 1 2 0");
  }

  @Test
  void aRowMayHoldSeveralChannels() {
    String table = "ax0,ay0,ax1,ay1,ax2,ay2,label\n1,4,2,5,3,6,sit\n";
    assertThat(read(table).series()).isEqualTo("sit=1 2 3|4 5 6");
    assertThat(stream(table, DEFAULTS.expecting(new Shape(2, 3, 3), List.of("sit"))).series())
        .isEqualTo("sit=1 2 3|4 5 6");
    assertThat(stream(table, DEFAULTS.expecting(new Shape(1, 6, 6), List.of("sit"))).series())
        .as("for a model that was trained so")
        .isEqualTo("sit=1 4 2 5 3 6");
  }

  @Test
  void aSemicolonMayEndEachLine() {
    assertThat(read("a,0.5,1.5;\nb,2.5,0.5; \na,1.5,1.5\n").series())
        .isEqualTo("a=0.5 1.5; b=2.5 0.5; a=1.5 1.5");
  }

  @Test
  void aFileWithoutIdsIsOneRecording() {
    ReadOptions model = DEFAULTS.expecting(new Shape(2, 3, 3), List.of("a"));
    assertThat(
            List.of(
                "time,accel,gyro\n0,5,1\n1,6,2\n2,7,3",
                "accel,gyro\n5,1\n6,2\n7,3",
                "5,1\n6,2\n7,3"))
        .allSatisfy(table -> assertThat(stream(table, model).series()).isEqualTo("5 6 7|1 2 3"));
    assertThat(refusal("time,x,label\n0,5,a\n1,6,b\n")).contains("line 3", "`windowSize`");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "signal,label/\"[1, 2.5]\",a/\"[3, nan, 4]\",b # a=1 2.5; b=3 NaN 4",
        "a;[1 2]/b;[ 3.  4.] # a=1 2; b=3 4",
        ",x,y,kind/0,\"[1,2]\",\"[3,4]\",a # a=1 2|3 4",
        "x\tlabel/[[1, 2], [3, 4]]\ta # a=1 2|3 4"
      })
  void aCellMayHoldAList(String table, String expected) {
    assertThat(read(table.replace('/', '\n')).series()).isEqualTo(expected);
  }

  @Test
  void aListThatWasPrintedInPartIsRefused() {
    assertThat(refusal("x,label\n[1 2 ... 8 9],a")).contains("line 2", "in full");
  }
}
