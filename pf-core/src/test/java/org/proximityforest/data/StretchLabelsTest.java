package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.windows;
import static org.proximityforest.data.Reading.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StretchLabelsTest {
  /** Its values are 0.5 to 7.5, at the times 10 to 17. */
  private static final String RECORDING = "time,x\n" + lines(8, i -> (10 + i) + "," + i + ".5");

  @TempDir Path folder;

  @Test
  void aHeaderInAnotherLanguageIsTakenForStartAndEndWithANote() throws IOException {
    Reading reading = read(RECORDING, labels(windows(2), "evento, inicio, fim\na,10,11\nb,14,17"));
    assertThat(reading.series()).isEqualTo("a=0.5 1.5; b=4.5 5.5; b=6.5 7.5");
    assertThat(reading.notices()).anyMatch(note -> note.contains("'fim' is taken for the end"));
  }

  private ReadOptions labels(ReadOptions options, String text) throws IOException {
    return options.labels(Files.writeString(folder.resolve("labels.csv"), text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "start,end,label\n10,11,a\n14,17,b",
        "activity;Start Time (s);End Time (s);notes\nb;13,5;17,2;\na;9,5;11,5;slow",
        "onset\tduration\ttrial_type\n10\t2\ta\n14\t4\tb",
        "10.0\t11.0\ta\n14.0\t17.0\tb",
        "start_step,end_step,label\n0,1,a\n4,7,b",
        "id,start,end,label\n1,10,11,a\n2,14,17,b",
        "a\na\n?\n?\nb\nb\nb\nb",
        "time,label\n10,a\n11,a\n12,\n13,\n14,b\n15,b\n16,b\n17,b"
      })
  void unlabelledStretchesAreLeftOutAndCounted(String table) throws IOException {
    ReadOptions options = labels(windows(2), table);
    assertThat(read(RECORDING, options))
        .isEqualTo(
            new Reading(
                "a=0.5 1.5; b=4.5 5.5; b=6.5 7.5",
                List.of("f: 2 of 8 time steps have no label, and are left out")));
    assertThat(dataset(RECORDING.getBytes(UTF_8), options).origin(1).start()).isEqualTo(4);
  }

  @Test
  void withoutWindowsEachIntervalIsASeriesAndTheLaterHasASharedStep() throws IOException {
    assertThat(
            read(RECORDING, labels(DEFAULTS, "start,end,label\n10,12,a\n12,15,a\n15,16,b"))
                .series())
        .isEqualTo("a=0.5 1.5; a=2.5 3.5 4.5; b=5.5 6.5");
  }

  @Test
  void intervalsGoByFileOrByDate() throws IOException {
    byte[] study = zip("one.csv", RECORDING, "two.csv", RECORDING);
    assertThat(
            read(study, labels(windows(2), "file,start,end,label\ntwo,10,11,b\none.csv,16,17,a"))
                .series())
        .isEqualTo("a=6.5 7.5; b=0.5 1.5");
    ReadOptions unnamed = labels(windows(2), "start,end,label\n10,11,b");
    assertThat(refusal(() -> read(study, unnamed))).contains("several recordings");
    String dated = "time,x\n2024-01-31 23:59:59,1\n2024-02-01 00:00:00,2\n2024-02-01 00:00:01,3\n";
    assertThat(
            read(dated, labels(windows(2), "start,end,label\n2024-02-01T00:00:00,2024-02-02,a"))
                .series())
        .isEqualTo("a=2 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10,14,a/12,17,b | overlaps that on line 2",
        "14,12,a | ends before it starts",
        "10000,11000,a/12000,13000,b | hold no time step",
        "2024-01-01,2024-01-02,a | not like those of the recording",
        "soon,12,a | 'soon' is neither a number"
      })
  void intervalsThatDoNotFitAreRefused(String rows, String cause) throws IOException {
    ReadOptions options = labels(windows(2), "start,end,label\n" + rows.replace('/', '\n'));
    assertThat(refusal(() -> read(RECORDING, options))).contains("labels.csv", cause);
  }

  @Test
  void soundIsLabelledInSeconds() throws IOException {
    byte[] sound = Packing.wav(1, 1, 4, 8, new byte[] {0, 0, 64, 0, -128, -64});
    assertThat(read(sound, labels(DEFAULTS, "0.5\t0.75\ta\n1\t2\tb")).series())
        .isEqualTo("a=-0.5 -1; b=0 0.5");
  }

  @Test
  void aListOfAnotherLengthIsRefused() throws IOException {
    ReadOptions options = labels(windows(2), "a\na\na\nb\nb\nb\nb");
    assertThat(refusal(() -> read(RECORDING, options))).contains("7 labels");
  }

  @Test
  void aLabelThatGivesNoWindowIsNamed() {
    assertThat(read("time,x,label\n0,1,rest\n1,2,rest\n2,3,Rest\n", windows(2)).notices())
        .singleElement()
        .asString()
        .endsWith("no window has the label 'Rest'");
  }

  @Test
  void damagedTablesGiveSeriesOrAClearRefusal() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      char[] table = "file,id,start,end,label\none,1,10,13,a\none,1,14,17,b\n".toCharArray();
      for (int change = 0; change < 2; change++) {
        table[random.nextInt(table.length)] = ",\n019-.:e\"".charAt(random.nextInt(10));
      }
      ReadOptions options = labels(trial % 2 == 0 ? DEFAULTS : windows(2), new String(table));
      try {
        assertThat(dataset(zip("one.csv", RECORDING), options).size()).isBetween(1, 4);
      } catch (DataException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 399);
  }
}
