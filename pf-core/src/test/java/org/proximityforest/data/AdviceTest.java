package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is proposed is one thing to do, and doing it as it is written gives the right data. */
class AdviceTest {
  private static final Pattern PROPOSAL =
      Pattern.compile("`(files|channelColumn|valueColumns)=([^`]+)`");

  private static Dataset following(byte[] input, ReadOptions options) {
    List<String> said = new ArrayList<>();
    try {
      dataset(input, options.onNotice(said::add));
    } catch (DataException question) {
      said.add(question.getMessage());
    }
    List<java.util.regex.MatchResult> proposals =
        PROPOSAL.matcher(said.toString()).results().toList();
    assertThat(proposals).as(said.toString()).hasSize(1);
    String value = proposals.get(0).group(2);
    return dataset(
        input,
        switch (proposals.get(0).group(1)) {
          case "files" -> options.files(value);
          case "channelColumn" -> options.channelColumn(value);
          default -> options.valueColumns(value);
        });
  }

  private static byte[] study(String... paths) {
    Map<String, byte[]> files = new HashMap<>();
    for (String path : paths) {
      int seed = files.size();
      String text =
          path.contains("notes")
              ? "operator,site\nu1,north\n"
              : "time,x\n" + lines(6, t -> t + "," + (seed + t * t % 5 + 0.5));
      files.put(path, text.getBytes(UTF_8));
    }
    return Packing.zip(files);
  }

  private static String[] each(List<String> folders, String... names) {
    return folders.stream()
        .flatMap(folder -> Stream.of(names).map(name -> folder + "/" + name))
        .toArray(String[]::new);
  }

  private static final List<String> TAKES =
      List.of("hop_1", "hop_2", "hop_3", "jog_1", "jog_2", "jog_3");

  @Test
  void classesInFolderNamesAndSensorsInFileNamesComeTogether() {
    Dataset data = following(study(each(TAKES, "Gyroscope.csv", "Magnetometer.csv")), DEFAULTS);
    assertThat(data.classes()).containsExactly("hop", "jog");
    assertThat(List.of(data.size(), data.shape().channels())).containsExactly(6, 2);
  }

  @Test
  void soDoClassesAndTheFilesThatAreData() {
    Dataset data = following(study(each(TAKES, "notes.csv", "trace.csv")), DEFAULTS);
    assertThat(data.classes()).containsExactly("hop", "jog");
    assertThat(List.of(data.size(), data.shape().channels())).containsExactly(6, 1);
  }

  @Test
  void foldersThatTheNamesRepeatArePeople() {
    Dataset data =
        following(
            study(
                "p1/up_p1.csv",
                "p1/down_p1.csv",
                "p2/up_p2.csv",
                "p2/down_p2.csv",
                "p3/up_p3.csv",
                "p3/down_p3.csv"),
            DEFAULTS);
    assertThat(data.classes()).containsExactly("down", "up");
    assertThat(data.origin(5).group()).isEqualTo("p3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s/%s_1.csv", "%2$s_%1$s_take1.csv"})
  void peopleInTheNamesBecomeGroups(String form) {
    Dataset data =
        following(
            study(
                Stream.of("hop", "jog")
                    .flatMap(
                        label ->
                            Stream.of("S01", "S02").map(person -> form.formatted(label, person)))
                    .toArray(String[]::new)),
            DEFAULTS);
    assertThat(data.classes()).containsExactly("hop", "jog");
    assertThat(data.origin(3).group()).isEqualTo("S02");
  }

  @Test
  void foldersThatEachHoldTheSameFoldersMayBePeople() {
    Dataset data =
        following(
            study(each(List.of("ann/hop", "ann/jog", "bo/hop", "bo/jog"), "1.csv")), DEFAULTS);
    assertThat(data.classes()).containsExactly("hop", "jog");
    assertThat(data.origin(3).group()).isEqualTo("bo");
  }

  @Test
  void rowsOfOneIdAreChannels() {
    String table =
        "id,lead,t0,t1,t2,t3,label\n7,u,5,2,9,1,a\n7,v,4,8,6,0,a\n8,v,7,0,2,5,b\n8,u,1,3,7,2,b\n";
    assertThat(show(following(table.getBytes(UTF_8), DEFAULTS)))
        .isEqualTo("a=5 2 9 1|4 8 6 0; b=1 3 7 2|7 0 2 5");
  }

  @Test
  void aRangeMayBeMeantByName() {
    byte[] table = "2,3,4,5,6,label\n1,7,3,9,2,a\n8,2,6,1,5,b\n".getBytes(UTF_8);
    ReadOptions byPosition = DEFAULTS.valueColumns("2-4");
    assertThat(show(dataset(table, byPosition))).isEqualTo("a=7 3 9; b=2 6 1");
    assertThat(show(following(table, byPosition))).isEqualTo("a=1 7 3; b=8 2 6");
  }

  @Test
  void sheetsMayBeClasses() {
    byte[] book =
        Packing.workbook(new Object[] {"x", "y"}, new Object[] {1.5, 7}, new Object[] {2.5, 3});
    Dataset data = following(book, Reading.windows(1));
    assertThat(show(data)).isEqualTo("data=1.5|7; data=2.5|3; start=1.5|7");
    assertThat(show(dataset(book, Reading.windows(1).remembering(data.reading()))))
        .isEqualTo(show(data));
  }
}
