package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.like;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.show;
import static org.proximityforest.data.Reading.windows;
import static org.proximityforest.data.Reading.zip;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFoldersTest {
  private static final String ONE = "x\n1.5\n2\n";
  private static final String TWO = "x\n3.5\n4\n";

  /** Returns the options that follow the last pattern in a message. */
  private static ReadOptions advised(Object message) {
    return DEFAULTS.files(message.toString().replaceFirst("(?s).*`files=([^`]+)`.*", "$1"));
  }

  @Test
  void namesGiveLabelsGroupsAndIds() {
    byte[] study = zip("top/sit_1/ann-7.csv", ONE, "top/run_2/bo-8.csv", TWO, "top/notes.csv", "?");
    ReadOptions options = DEFAULTS.files("{label}_*/{group}-{id}.csv");
    Dataset data = dataset(study, options);
    assertThat(show(data)).isEqualTo("run=3.5 4; sit=1.5 2");
    assertThat(List.of(data.origin(1).group(), data.origin(1).id(), data.origin(1).file()))
        .containsExactly("ann", "7", "top/sit_1/ann-7.csv");
    assertThat(read(study, options).notices())
        .singleElement()
        .asString()
        .contains("not matching", "notes.csv");
    assertThat(refusal(() -> read(study, DEFAULTS.files("*.txt"))))
        .contains("no file matches", "top/notes.csv");
    assertThat(refusal(() -> read(study, options.labelColumn("x"))))
        .contains("{label}", "another option");
  }

  @Test
  void theAdviceLeadsToClassesInNames() {
    byte[] flat =
        zip("s1_sit_1.csv", ONE, "s1_run_2.csv", TWO, "s2_sit_3.csv", ONE, "s2_run_4.csv", TWO);
    assertThat(dataset(flat, advised(refusal(() -> read(flat, DEFAULTS)))).classes())
        .containsExactly("run", "sit");
    assertThat(
            refusal(
                () ->
                    read(
                        zip(
                            "0_ann_1.csv",
                            ONE,
                            "1_ann_2.csv",
                            ONE,
                            "0_bo_3.csv",
                            ONE,
                            "1_bo_4.csv",
                            ONE),
                        DEFAULTS)))
        .contains("`files={label}_*.csv` for '0', '1'", "`files=*_{label}_*.csv` for 'ann', 'bo'");
    byte[] trials = zip("sit_1/sub_1.csv", ONE, "sit_2/sub_2.csv", ONE, "run_3/sub_1.csv", TWO);
    Dataset data = dataset(trials, advised(read(trials, DEFAULTS).notices()));
    assertThat(data.classes()).containsExactly("run", "sit");
    assertThat(data.origin(2).group()).isEqualTo("2");
    byte[] people = zip("person1/sit.csv", ONE, "person1/run.csv", TWO, "person2/sit.csv", ONE);
    assertThat(dataset(people, advised(read(people, DEFAULTS).notices())).classes())
        .containsExactly("run", "sit");
  }

  @Test
  void aColumnOfLabelsIsNotPassedOverForSubfolders() {
    String steps = lines(24, i -> i * 7 % 5 + ".5," + i / 12);
    byte[] study = zip("ann/1.txt", steps, "bo/1.txt", steps);
    assertThat(refusal(() -> read(study, windows(12)))).contains("column 2 may hold the labels");
    assertThat(dataset(study, windows(12).labelColumn("2")).classes()).containsExactly("0", "1");
    assertThat(dataset(study, windows(12).files("{label}/**")).classes())
        .containsExactly("ann", "bo");
  }

  @Test
  void sensorsAreJoinedByRowOrByTime() {
    byte[] rows =
        zip("a/acc_1.csv", ONE, "a/gyro_1.csv", TWO, "b/acc_2.csv", TWO, "b/gyro_2.csv", ONE);
    ReadOptions options = advised(read(rows, DEFAULTS).notices());
    assertThat(read(rows, options).series()).isEqualTo("a=1.5 2|3.5 4; b=3.5 4|1.5 2");
    assertThat(dataset(rows, options).channelNames()).containsExactly("acc", "gyro");
    byte[] timed =
        zip(
            "a/acc_1.csv",
            "time,x\n10,0\n12,5\n14,1\n",
            "a/gyro_1.csv",
            "time,x\n1,9\n10,1\n11,2\n12,3\n13,4\n14,5\n");
    Reading joined = read(timed, options);
    assertThat(joined.series()).isEqualTo("a=0 2.5 5 3 1|1 2 3 4 5");
    assertThat(joined.notices())
        .singleElement()
        .asString()
        .contains("not all sensors were running", "left out: 1");
  }

  @Test
  void sensorsThatDoNotFitAreRefused() {
    ReadOptions options = DEFAULTS.files("{label}/{sensor}.csv");
    assertThat(refusal(() -> read(zip("a/u.csv", ONE, "a/v.csv", ONE, "b/u.csv", ONE), options)))
        .contains("b/*.csv has no file for the sensor 'v'", "`ignoreColumns=v`");
    assertThat(
            read(zip("a/u.csv", ONE, "a/v.csv", ONE, "b/u.csv", TWO), options.ignoreColumns("v"))
                .series())
        .isEqualTo("a=1.5 2; b=3.5 4");
    assertThat(refusal(() -> read(zip("a/u.csv", ONE, "a/v.csv", ONE + "1\n2\n"), options)))
        .contains("cannot be joined by row");
    assertThat(
            refusal(
                () ->
                    read(
                        zip("a/u.csv", "time,x\n0,1\n1,2", "a/v.csv", "time,x\n500,1\n501,2"),
                        options)))
        .contains("one clock");
  }

  @Test
  void aModelJoinsTheSensorsOfANewRecordingAnywhere() {
    ReadOptions model =
        like(
            zip("a/u_1.csv", ONE, "a/v_1.csv", TWO, "b/u_2.csv", TWO, "b/v_2.csv", ONE),
            DEFAULTS.files("{label}/{sensor}_*.csv"));
    assertThat(read(zip("b/v_9.csv", ONE, "b/u_9.csv", TWO), model))
        .isEqualTo(new Reading("b=3.5 4|1.5 2", List.of()));
    Reading more = read(zip("b/v_9.csv", ONE, "b/u_9.csv", TWO, "b/w_9.csv", TWO), model);
    assertThat(more.series()).isEqualTo("b=3.5 4|1.5 2");
    assertThat(more.notices()).singleElement().asString().contains("no such sensor: 'w'");
  }

  @Test
  void sideFilesAreNamedOrLeadToAPattern() {
    Reading read =
        read(
            zip(
                "./a/0.csv",
                ONE,
                "./a/meta/device.csv",
                "k,v\nos,x",
                "./b/0.csv",
                TWO,
                "./b/tags.csv",
                ""),
            DEFAULTS);
    assertThat(read.series()).isEqualTo("a=1.5 2; b=3.5 4");
    assertThat(read.notices())
        .containsExactly(
            "f: left out, as not data: 'a/meta/device.csv'", "f: left out, as empty: 'b/tags.csv'");
    assertThat(
            refusal(
                () ->
                    read(
                        zip(
                            "needs.txt",
                            "numpy",
                            "sounds/a_1.csv",
                            ONE + TWO.substring(2).repeat(9)),
                        DEFAULTS)))
        .contains("`files=**/*.csv`");
    byte[] study = zip("a/raw.csv", ONE, "a/about.csv", "k,v\no,x", "b/raw.csv", TWO + "5\n");
    assertThat(read(study, advised(refusal(() -> read(study, DEFAULTS)))).series())
        .isEqualTo("a=1.5 2; b=3.5 4 5");
  }

  @Test
  void channelsMayDifferInLetterCase() {
    assertThat(
            read(zip("a/1.csv", "X,Y\n1.5,2\n3,4.5", "b/1.csv", "y,x\n1.5,2\n3,4.5"), DEFAULTS)
                .series())
        .isEqualTo("a=1.5 3|2 4.5; b=2 4.5|1.5 3");
  }

  @ParameterizedTest
  @CsvSource({
    "a.json, JSON",
    "a.parquet, Parquet",
    "a.EDF, EDF",
    "a.zip, archives",
    "a.xyz, `files=**/*.xyz`"
  })
  void aFolderOfOtherFilesIsRefusedByName(String name, String kind) {
    assertThat(refusal(() -> read(zip(name, "?"), DEFAULTS))).contains("'" + name + "'", kind);
  }

  @Test
  void oddArchivesKeepTheirClassesOrSayWhyNot() throws IOException {
    Charset japanese = Charset.forName("Shift_JIS");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, japanese)) {
      for (String label : List.of("ソファ", "ソース")) {
        zip.putNextEntry(new ZipEntry(label + "/0.csv"));
        zip.write(ONE.getBytes(UTF_8));
      }
    }
    assertThat(dataset(bytes.toByteArray(), DEFAULTS).classes()).hasSize(2);
    assertThat(dataset(bytes.toByteArray(), DEFAULTS.encoding(japanese)).classes())
        .containsExactly("ソファ", "ソース");
    byte[] bzip2 = zip("a.csv", ONE);
    bzip2[Bytes.indexOf(bzip2, "PK\1\2".getBytes(UTF_8)) + 10] = 12;
    assertThat(refusal(() -> read(bzip2, DEFAULTS))).contains("bzip2");
  }
}
