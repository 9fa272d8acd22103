package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.like;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.stream;
import static org.proximityforest.data.Reading.windows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proximityforest.Classifiers;

class RememberedReadingTest {
  private static Reading quietly(String series) {
    return new Reading(series, List.of());
  }

  @Test
  void namedColumnsOfAWideTableAreMatchedByName() {
    ReadOptions model = like("ID,class,jan,feb,mar\n1,a,1.5,2,\n2,b,4,5,6", DEFAULTS);
    assertThat(read("MAR,class,jan,feb\n3,a,1,2", model)).isEqualTo(quietly("a=1 2 3"));
    assertThat(stream("ID,feb,jan,mar\n9,2,1,3", model)).isEqualTo(quietly("1 2 3"));
    assertThat(refusal(() -> stream("jan,feb\n1,2", model))).contains("lacks the column 'mar'");
    assertThat(stream("jan,feb,mar,age\n1,2,3,50", model).notices())
        .singleElement()
        .asString()
        .contains("no such column", "'age'");
  }

  @Test
  void columnsThatCountStepsMayGoOnForLonger() {
    ReadOptions model =
        like(
            "age,t0,t1,t2,kind\n30,1.5,2,3,a\n40,4,5,6,b",
            DEFAULTS.ignoreColumns("age").labelColumn("kind"));
    assertThat(read("age,t0,t1,t2,t3,kind\n30,1,2,3,4,a", model)).isEqualTo(quietly("a=1 2 3 4"));
  }

  @Test
  void aFileWithoutNamesNeedsNoOptionsWithOrWithoutItsLabels() {
    ReadOptions model =
        like(
            "v2;log\n0;1,5;7;9;1\n1;2,5;8;9;1\n",
            windows(2).skipLines(1).timeColumn("1").ignoreColumns("4").labelColumn("5"));
    assertThat(read("v3;log\n5;3,5;1;9;1\n6;4,5;2;9;1\n", model))
        .isEqualTo(quietly("1=3.5 4.5|1 2"));
    assertThat(stream("5;3,5;1;9\n6;4,5;2;9\n", model)).isEqualTo(quietly("3.5 4.5|1 2"));
    assertThat(stream("3,5;1\n4,5;2\n", model)).isEqualTo(quietly("3.5 4.5|1 2"));
  }

  @Test
  void partsAndChannelsInARowAreRemembered() {
    assertThat(
            stream(
                "x\n5\n6\n\n7\n8\n",
                like("x,label\n1,a\n2,a\n\n3,b\n4,b\n", DEFAULTS.blankLines(true))))
        .isEqualTo(quietly("5 6; 7 8"));
    assertThat(stream("5,6,7,8\n", like("a,1,2,3,4\nb,4,3,2,1\n", DEFAULTS.interleaved(2))))
        .isEqualTo(quietly("5 7|6 8"));
  }

  @Test
  void notesAreNotRepeatedAndOptionsOverride() {
    String text =
        "Study\ntime,ms,remark,x,y,label\n"
            + lines(5, i -> i + "," + 10 * i + ",ok" + i + "," + (i == 1 ? "" : i % 2) + ",7.5,a");
    assertThat(read(text, windows(4)).notices()).hasSize(5);
    ReadOptions model = like(text, windows(4));
    assertThat(read(text, model)).isEqualTo(quietly("a=0 NaN 0 1|7.5 7.5 7.5 7.5"));
    assertThat(read(text, model.valueColumns("y", "ms")).series())
        .isEqualTo("a=7.5 7.5 7.5 7.5|0 10 20 30");
  }

  @Test
  void theArchivesFormatsLeaveNothingToRemember() {
    for (String text :
        List.of(
            "1\t0.5\t2\n2\tNaN\t1\n",
            "@relation r\n@attribute att1 numeric\n@attribute att2 numeric\n@attribute target {1,2}\n@data\n0.5,2,1\n",
            "@classLabel true 1\n@data\n1,2:1\n")) {
      assertThat(dataset(text.getBytes(UTF_8), DEFAULTS).reading()).isEmpty();
    }
  }

  @Test
  void aStoredModelHoldsTheReading() throws IOException {
    Dataset train = dataset("class,a\t%b,c\nx,1,2\ny,8,9".getBytes(UTF_8), DEFAULTS.delimiter(','));
    for (String classifier : List.of("pf+:trees=2", "nn-ed")) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Classifiers.trainer(classifier).fit(train).save(bytes);
      assertThat(
              stream(
                  "c,a\t%b\n2,1",
                  Classifiers.load(new ByteArrayInputStream(bytes.toByteArray())).readOptions()))
          .isEqualTo(quietly("1 2"));
    }
    assertThatThrownBy(() -> DEFAULTS.remembering("table\t"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
