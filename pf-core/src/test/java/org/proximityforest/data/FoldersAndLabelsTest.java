package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.show;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoldersAndLabelsTest {
  private static final Map<String, String> BY_CLASS =
      Map.of(
          "set/walk/10.csv",
          "y,x\n7,5\n8,6\n",
          "set/walk/2.csv",
          "x,y\n1,3\n2,4\n",
          "set/run/a.csv",
          "time,x,y\n1,9,9\n0,8,8\n",
          "set/.DS_Store",
          "\0\0",
          "__MACOSX/set/._a.csv",
          "\0",
          "set/walk/Thumbs.db",
          "\0",
          "set/README.txt",
          "Hello");

  @TempDir Path folder;

  private final List<String> notices = new ArrayList<>();
  private final ReadOptions noting = DEFAULTS.onNotice(notices::add);

  private Path write(Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  private static byte[] zip(Map<String, String> files) {
    return Packing.zip(Maps.transformValues(files, text -> text.getBytes(UTF_8)));
  }

  private ReadOptions labels(String text) throws IOException {
    return noting.labels(Files.writeString(folder.resolve("key.csv"), text));
  }

  @Test
  void eachFileIsASeriesAndItsSubfolderItsLabel(@TempDir Path elsewhere) throws IOException {
    String expected = "run=8 9|8 9; walk=1 2|3 4; walk=5 6|7 8";
    Dataset data = Datasets.read(write(BY_CLASS), noting);
    assertThat(show(data)).isEqualTo(expected);
    assertThat(data.channelNames()).containsExactly("x", "y");
    assertThat(data.origin(1).id()).isEqualTo("set/walk/2.csv");
    assertThat(notices).singleElement().asString().contains("README");
    assertThat(show(Datasets.read(Files.write(elsewhere.resolve("set.zip"), zip(BY_CLASS)))))
        .isEqualTo(expected);
    assertThat(read(zip(BY_CLASS), DEFAULTS).series()).isEqualTo(expected);
  }

  @Test
  void aColumnsLabelGoesBeforeASubfolders() throws IOException {
    assertThat(
            show(
                Datasets.read(
                    write(
                        Map.of(
                            "ann/1.csv", "x,label\n1,a\n2,a", "bob/1.csv", "x,label\n3,b\n4,b")))))
        .isEqualTo("a=1 2; b=3 4");
  }

  @Test
  void aFaultNamesItsFile() throws IOException {
    write(Map.of("a/1.csv", "x,y\n1,2\n3,4", "b/1.csv", "x,z\n1,2\n3,4"));
    assertThatThrownBy(() -> Datasets.read(folder))
        .hasMessageContainingAll("b/1.csv", "lacks the channel 'y'", "unknown channel 'z'");
    write(Map.of("b/1.csv", "x,y\n1,2\n3,oops\n5,6"));
    assertThatThrownBy(() -> Datasets.read(folder))
        .hasMessageContainingAll("b/1.csv, line 3", "'oops'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\nb c",
        "label\na\nb c\n",
        "#sequence_ID, class_label\n12,b c\n7,a",
        "take_007.csv;a\ntake_12.csv;b c",
        "class\tnote\tfile\nb c\t\ttake_12\na\tx\ttake_007",
        "My labels\nrecord,sort\n7.0,a\n12,\"b c\""
      })
  void labelsComeByPositionOrById(String text) throws IOException {
    write(Map.of("take_007.csv", "1\n2\n", "take_12.csv", "3\n4\n"));
    assertThat(show(Datasets.read(folder, labels(text)))).isEqualTo("a=1 2; b c=3 4");
    assertThat(notices).isEmpty();
  }

  @Test
  void whatLacksAPartnerIsReported() throws IOException {
    write(Map.of("1.csv", "1\n2\n", "2.csv", "3\n4\n"));
    assertThatThrownBy(() -> Datasets.read(folder, labels("1,a\n3,b")))
        .hasMessageContaining("'2.csv' has no label");
    assertThatThrownBy(() -> Datasets.read(folder, labels("a\nb\na")))
        .hasMessageContaining("3 labels, but there are 2 series");
    assertThatThrownBy(() -> Datasets.read(folder, labels("a")))
        .hasMessageContaining("1 labels, but there are 2 series");
    assertThatThrownBy(() -> Datasets.read(folder, labels("1,a\n2,b\n1,b")))
        .hasMessageContainingAll("line 3", "another label");
    Datasets.read(folder, labels("1,a\n2,b\n3,b"));
    assertThat(notices).singleElement().asString().contains("key.csv", "'3'");
  }

  @Test
  void aNumberThatEndsTwoNamesIsNoId() throws IOException {
    write(Map.of("left_1.csv", "1\n2\n", "right_1.csv", "3\n4\n"));
    assertThatThrownBy(() -> Datasets.read(folder, labels("1,a")))
        .hasMessageContaining("fits both left_1.csv and right_1.csv");
  }

  @Test
  void theRowsOfATableTakeLabelsAndGroupsToo() throws IOException {
    assertThat(read("1,2,3\n4,6,5", labels("a\nb")).series()).isEqualTo("a=1 2 3; b=4 6 5");
    assertThat(read("p,1.5,3\nq,4,2.5", labels("q,b\np,a")).series()).isEqualTo("a=1.5 3; b=4 2.5");
    assertThat(
            read(
                    "id,x\np,1\np,2\nq,3\nq,4\nq,5\nr,6\nr,7\nr,8",
                    labels("a\nb\nc").windows(new Windowing(3, 3)))
                .series())
        .isEqualTo("b=3 4 5; c=6 7 8");
    ReadOptions unordered = labels("2,a\n1,b");
    assertThat(refusal(() -> read("1,2,3\n4,6,5", unordered))).contains("the series have none");
    Path groups =
        Files.writeString(folder.resolve("groups.txt"), "ann\nbob\n", StandardCharsets.UTF_16);
    assertThat(
            Datasets.read(
                    Files.writeString(folder.resolve("data"), "a,1,2\nb,2,1"),
                    DEFAULTS.groups(groups))
                .origin(1)
                .group())
        .isEqualTo("bob");
  }

  @Test
  void aZipThatIsCutOffOrChangedIsRefused() throws IOException {
    byte[] whole = zip(Map.of("a/1.csv", "1\n2\n", "b/1.csv", "3\n4\n"));
    for (int length = 4; length < whole.length - 20; length += 7) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThat(refusal(() -> read(cut, DEFAULTS))).contains("cut off");
    }
    whole[38] ^= 1;
    assertThatThrownBy(() -> Datasets.read(Files.write(folder.resolve("x.zip"), whole)))
        .hasMessageContaining("damaged");
  }

  @Test
  void aZipCannotExpandWithoutLimit() throws IOException {
    byte[] blanks = (" ".repeat(1 << 16) + "\n").repeat(100).concat("1\n2\n").getBytes(UTF_8);
    Map<String, byte[]> files = new HashMap<>();
    IntStream.range(0, 50).forEach(i -> files.put(i % 2 + "/" + i + ".csv", blanks));
    Path bomb = Files.write(folder.resolve("bomb.zip"), Packing.zip(files));
    assertThatThrownBy(() -> Datasets.read(bomb)).hasMessageContaining("expands to more than");
  }
}
