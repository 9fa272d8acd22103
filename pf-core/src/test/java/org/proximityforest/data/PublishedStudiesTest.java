package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.like;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.stream;
import static org.proximityforest.data.Reading.windows;
import static org.proximityforest.data.Reading.zip;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/** Habits of the files that studies publish. */
class PublishedStudiesTest {
  private static final String RECORDING = "time,x\n" + lines(8, t -> t + "," + (t * t % 7 + 0.5));
  @TempDir Path folder;

  private ReadOptions labelled(ReadOptions options, String table) throws IOException {
    return options.labels(Files.writeString(folder.resolve("labels.csv"), table));
  }

  @Test
  void aRowIsOfTotalsOnlyIfItsNumbersAre() {
    String table = "label,t0,t1,t2\nok,1,5,3\nok,2,1,4\n";
    assertThat(read(table + "total_loss,9,8,1\n").series()).endsWith("total_loss=9 8 1");
    String summed = table + "Total,3,6,7\n";
    Reading later = stream(summed, like(summed, DEFAULTS));
    assertThat(later.series()).isEqualTo("ok=1 5 3; ok=2 1 4");
    assertThat(later.notices()).singleElement().asString().contains("line 4");
  }

  @Test
  void anIntervalMayHaveALength() throws IOException {
    assertThat(read(RECORDING, labelled(DEFAULTS, "start,length,label\n1,2,a\n3,4,b\n")).series())
        .isEqualTo("a=1.5 4.5; b=2.5 2.5 4.5 1.5");
  }

  @Test
  void intervalsThatAreNotUnderstoodAreRefused() throws IOException {
    ReadOptions odd = labelled(DEFAULTS, "start,score,label\n1,2,a\n3,4,b\n");
    assertThat(refusal(() -> read(RECORDING, odd))).contains("score");
    ReadOptions milliseconds = labelled(DEFAULTS, "start,end,label\n0,4000,a\n4000,8000,b\n");
    assertThat(refusal(() -> read(RECORDING, milliseconds))).contains("unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "time;start,length_samples",
        "time;start_sample,duration_s",
        "time_ms;start,duration (s)",
        "seconds;start_min,end_min"
      })
  void unitsThatDifferAreRefused(String time, String columns) throws IOException {
    ReadOptions options = labelled(DEFAULTS.timeColumn("1"), columns + ",label\n1,2,a\n4,5,b\n");
    assertThat(refusal(() -> read(RECORDING.replace("time", time), options))).contains(" is in ");
  }

  @Test
  void doubtfulColumnsOfIntervalsAreTold() throws IOException {
    String rows = "\n1,2,a,f.mp4\n4,5,b,g.mp4\n";
    assertThat(read(RECORDING, labelled(DEFAULTS, "start,end,label,video" + rows)).notices())
        .anyMatch(note -> note.contains("'video' is left out"));
    assertThat(
            read(RECORDING, labelled(DEFAULTS, "start_min,end_min,label,notes" + rows)).notices())
        .anyMatch(note -> note.contains("is in minutes"));
    assertThat(
            read(
                    RECORDING,
                    labelled(windows(2), "start,end,label,patient" + rows.replace(".mp4", "")))
                .series())
        .isEqualTo("a=1.5 4.5");
  }

  @Test
  void roundedSumsAreTotalsAndOtherSumsAreTold() {
    String table = "label,t0,t1,t2\na,10.004,5,3\na,2,1,4\nb,7,2,9.003\nb,1,8,2\n";
    assertThat(read(table + "Total,20,16,18\n").series()).doesNotContain("Total");
    assertThat(read(table + "All,20,16,18\n").notices())
        .anyMatch(note -> note.contains("sums of the rows above"));
  }

  @Test
  void aHeaderOfWavelengthsIsKnownWithoutTheOtherColumns() {
    String header = "900,902,904,906,908\n";
    String table = "label,water," + header + "a,0.5,1,7,3,9,2\nb,0.7,8,2,6,1,5\n";
    assertThat(
            stream(header + "4,9,1,3,2\n", like(table, DEFAULTS.ignoreColumns("water"))).series())
        .isEqualTo("4 9 1 3 2");
  }

  @Test
  void aLabelOfSeveralWordsIsNotCutInSilence() {
    byte[] files =
        zip("sit_1.txt", "1\n2\n", "walk_up_1.txt", "4\n3\n", "walk_down_1.txt", "5\n1\n");
    assertThat(refusal(() -> read(files, DEFAULTS))).doesNotContain("{label}_*");
    assertThat(read(files, DEFAULTS.files("{label}_*.txt")).notices())
        .anyMatch(note -> note.contains("takes only 'walk'"));
  }

  @Test
  void datesMayHaveHalvesOfTheDayButMustFitTheirOrder() {
    String table =
        "id,time,x,label\n1,01/13/2024 1:00 PM,5,a\n1,01/13/2024 12:30 AM,7,a\n1,01/13/2024 12:30 PM,9,a\n";
    assertThat(read(table, DEFAULTS.dateOrder(false)).series()).isEqualTo("a=7 9 5");
    assertThat(refusal(() -> read(table, DEFAULTS.dateOrder(true))))
        .contains("no date with the day first");
  }

  @Test
  void intervalsOfManyFilesServeForOne() throws IOException {
    ReadOptions options = labelled(DEFAULTS, "file,start,end,label\nf,0,1,a\ng,0,5,c\nf,2,3,b\n");
    assertThat(read(RECORDING, options).series()).isEqualTo("a=0.5 1.5; b=4.5 2.5");
  }

  @Test
  void endingsMatchInEitherCase() {
    byte[] files = zip("n1.txt", "1\n2\n", "z1.TXT", "4\n3\n");
    assertThat(read(files, DEFAULTS.files("{label}1.txt")).series()).isEqualTo("n=1 2; z=4 3");
  }

  @Test
  void theIdsOfALabelTableAreTheColumnThatNamesTheFiles() throws IOException {
    ReadOptions options =
        labelled(DEFAULTS, "site,clip,fold,label\nx,two.txt,1,b\ny,one.txt,2,a\n");
    assertThat(read(zip("one.txt", "1\n2\n", "two.txt", "4\n3\n"), options).series())
        .isEqualTo("a=1 2; b=4 3");
  }

  @Test
  void ignoredLabelsAreLeftOutOfTestsButNotOfPredictions() {
    String steps = "x,label\n" + lines(6, t -> t * t + ".5," + t / 2);
    ReadOptions options = windows(2).ignoreLabels("1.0");
    assertThat(read(steps, options).series()).isEqualTo("0=0.5 1.5; 2=16.5 25.5");
    assertThat(read(steps, like(steps, options)).series()).isEqualTo("0=0.5 1.5; 2=16.5 25.5");
    assertThat(stream(steps, like(steps, options)).series()).contains("4.5 9.5");
    assertThat(read(steps, windows(2).ignoreLabels("none")).notices())
        .anyMatch(note -> note.contains("'none'"));
  }

  @Test
  void theOrderOfDayAndMonthIsSettledByADateOrAnOption() {
    String table = "id,time,x,label\n1,02/01/2024,5,a\n1,01/02/2024,7,a\n";
    assertThat(read(table, DEFAULTS.dateOrder(true)).series()).isEqualTo("a=5 7");
    assertThat(read(table, DEFAULTS.dateOrder(false)).series()).isEqualTo("a=7 5");
    assertThat(read(table, like(table, DEFAULTS.dateOrder(false))).series()).isEqualTo("a=7 5");
    assertThat(read(table).notices()).singleElement().asString().contains("`dateOrder=day-first`");
    ReadOptions byDay = DEFAULTS.maxGap(2 * 86_400);
    String days = "time,x,label\n01/02/2024,5,a\n02/02/2024,7,a\n13/02/2024,1,b\n14/02/2024,4,b\n";
    assertThat(read(days, byDay).series()).isEqualTo("a=5 7; b=1 4");
    assertThat(refusal(() -> read(days.replace("\n1", "\n0"), byDay))).contains("dateOrder");
  }

  @Test
  void risingDatesAreTheTimeUnderAnyName() {
    String steps = "stamp,x,label\n" + lines(8, t -> "2024-01-1" + t + "," + t * t % 5 + ".5,a");
    assertThat(Reading.dataset(steps.getBytes(ISO_8859_1), windows(2)).description().get("time"))
        .contains("stamp");
  }

  @Test
  void doubledRowsAreTold() {
    String steps = "time,x,label\n" + lines(12, t -> 10 * t + "," + t * t % 5 + ".5,a");
    assertThat(read(steps, windows(4)).notices()).isEmpty();
    String doubled = steps.replaceAll("(?m)^\\d.*\n", "$0$0");
    assertThat(read(doubled, windows(4)).notices())
        .anyMatch(note -> note.contains("12 steps have the time"));
  }

  @Test
  void codesThatAreOneNumberAreTold() {
    String header = "label,t0,t1\n";
    assertThat(read(header + "1.1,1,2\n1.10,4,3\n", DEFAULTS.labelColumn("label")).notices())
        .singleElement()
        .asString()
        .contains("'1.1' and '1.10'");
    assertThat(read(header + "1,1,2\n1.0,4,3\n").notices()).isEmpty();
  }

  @Test
  void matlabFilesOfVersion4HaveEitherByteOrder() {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      byte[] file =
          Bytes.concat(
              Packing.mat4("X", order, 2, 1, 4, -2, 5, 300, 6), Packing.mat4("y", order, 2, 7, 8));
      assertThat(read(file, DEFAULTS).series()).isEqualTo("7=1 -2 300; 8=4 5 6");
      assertThat(refusal(() -> read(Arrays.copyOf(file, file.length - 1), DEFAULTS)))
          .contains("cut off");
    }
  }

  @Test
  void matlabsIntegersOf64BitsKeepTheirValues() {
    Matrix values = Mat5.newMatrix(2, 3, MatlabType.UInt64);
    values.setLong(0, Long.parseUnsignedLong("10000000000000000000"));
    Matrix labels = Mat5.newMatrix(2, 1, MatlabType.Int64);
    labels.setLong(0, 1L << 60);
    labels.setLong(1, (1L << 60) + 1);
    assertThat(read(Packing.mat(Map.of("X", values, "y", labels), false), DEFAULTS).series())
        .isEqualTo("1152921504606846976=1.0E19 0 0; 1152921504606846977=0 0 0");
  }

  @Test
  void whatCannotBeReadIsRefusedByName() {
    Struct trials =
        Mat5.newStruct(1, 2)
            .set("x", 0, Packing.matrix(new double[] {1, 2}))
            .set("x", 1, Packing.matrix(new double[] {3, 4}));
    assertThat(refusal(() -> read(Packing.mat(Map.of("trials", trials), false), DEFAULTS)))
        .contains("'trials' is an array of structures");
    byte[] sound = Packing.wav(1, 1, 8000, 8, new byte[4]);
    sound[3] = 'X';
    assertThat(refusal(() -> read(sound, DEFAULTS))).contains("RIFX");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0x7FFF0000})
  void tagsAfterSamplesOfUnknownNumberAreNoSound(int size) {
    byte[] sound = Packing.wav(1, 1, 8000, 8, "L@I@LIST\4\0\0\0INFO".getBytes(ISO_8859_1));
    ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN).putInt(50, size);
    assertThat(read(Packing.zip(Map.of("a/1.wav", sound, "b/1.wav", sound)), DEFAULTS).series())
        .startsWith("a=-0.40625 -0.5 -0.4296875 -0.5;");
  }
}
