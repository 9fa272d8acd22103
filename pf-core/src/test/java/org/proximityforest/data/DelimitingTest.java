package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.data.Reading.DEFAULTS;
import static org.proximityforest.data.Reading.dataset;
import static org.proximityforest.data.Reading.lines;
import static org.proximityforest.data.Reading.read;
import static org.proximityforest.data.Reading.refusal;
import static org.proximityforest.data.Reading.show;
import static org.proximityforest.data.Reading.windows;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class DelimitingTest {
  private static double noise(int i) {
    return Math.round(1000 * Math.sin(i * i + 1)) / 8.0 + 0.0625;
  }

  private static List<String> channels(
      String name, IntFunction<Object> value, ReadOptions options) {
    return dataset(
            ("u,"
                    + name
                    + ",w,label\n"
                    + lines(600, i -> noise(i) + "," + value.apply(i) + "," + noise(i + 9) + ",a"))
                .getBytes(UTF_8),
            options)
        .channelNames();
  }

  @Test
  void clocksAndCountersAreKnownByTheirValues() {
    assertThat(channels("q", i -> 0.02 * i, windows(50))).containsExactly("u", "w");
    assertThat(channels("q", i -> i % 256, windows(50))).containsExactly("u", "w");
    assertThat(channels("q", i -> 1_700_000_000L + (long) i * i, windows(50)))
        .containsExactly("u", "w");
    assertThat(channels("uptimeNanos", i -> 900 * i + i % 7 * 100, windows(50)))
        .containsExactly("u", "w");
    assertThat(channels("q", i -> i, windows(50).valueColumns("u", "q"))).containsExactly("u", "q");
  }

  @Test
  void aMeasurementThatRisesStaysAChannelAndDoubtAsks() {
    assertThat(channels("q", i -> i * i + 0.5, windows(50))).contains("q");
    assertThat(channels("distance", i -> 2.5 * i, windows(50))).contains("distance");
    IntFunction<Object> unsteady = i -> 20 * i + i % 3;
    assertThat(refusal(() -> channels("q", unsteady, windows(50))))
        .contains("'q'", "`timeColumn`", "`layout=long`");
    assertThat(channels("q", unsteady, windows(50).layout(ReadOptions.Layout.LONG))).contains("q");
  }

  @Test
  void severalColumnsTellSeriesApart() {
    String rows =
        lines(
            24,
            i ->
                i / 12
                    + ","
                    + i / 6 % 2
                    + ","
                    + i % 6
                    + ","
                    + noise(i)
                    + ","
                    + (i < 6 ? "a" : "b"));
    Dataset found = dataset(("subject,trial,time,x,label\n" + rows).getBytes(UTF_8), DEFAULTS);
    assertThat(found.shape()).isEqualTo(new Shape(1, 6, 6));
    assertThat(found.origin(3).id()).isEqualTo("1/1");
    String other = "machine_id,cycle_id,time,x,label\n" + rows;
    assertThat(refusal(other)).contains("`idColumn=machine_id,cycle_id`");
    Dataset told =
        dataset(
            other.getBytes(UTF_8),
            DEFAULTS.idColumn("machine_id,cycle_id").groupColumn("machine_id"));
    assertThat(show(told)).isEqualTo(show(found));
    assertThat(told.origin(2).group()).isEqualTo("1");
  }

  @Test
  void blankLinesEndSeriesOnceTheUserSaysSo() {
    String text = "x,label\n1.5,a\n2,a\n3,a\n\n4,a\n5,a\n6,a\n\n\n7,b\n8,b\n9,b\n\n";
    assertThat(refusal(() -> read(text, windows(2)))).contains("line 6", "`blankLines=split`");
    assertThat(read(text, DEFAULTS.blankLines(true)).series())
        .isEqualTo("a=1.5 2 3; a=4 5 6; b=7 8 9");
    assertThat(read(text, windows(2).blankLines(true)).series()).isEqualTo("a=1.5 2; a=4 5; b=7 8");
    assertThat(read(text, windows(2).blankLines(false)).series())
        .isEqualTo("a=1.5 2; a=3 4; a=5 6; b=7 8");
  }

  @Test
  void aGapEndsARecording() {
    String text = "time,x,label\n0,1,a\n1,2,a\n2,3,a\n90,4,a\n91,5,a\n";
    assertThat(read(text, windows(2)).notices()).anyMatch(note -> note.contains("`maxGap`"));
    assertThat(read(text, windows(2).maxGap(5)).series()).isEqualTo("a=1 2; a=4 5");
    assertThat(read(text, DEFAULTS.maxGap(5)).series()).isEqualTo("a=1 2 3; a=4 5");
    assertThat(refusal(() -> read("x,label\n1,a\n2,a", DEFAULTS.maxGap(5))))
        .contains("`maxGap` does not apply");
  }

  @Test
  void timeThatStartsAgainIsNoJump() {
    assertThat(
            read("time,x,label\n" + lines(600, i -> i % 256 + "," + noise(i) + ",a"), windows(8))
                .notices())
        .singleElement()
        .asString()
        .contains("goes back");
  }

  @Test
  void aRowHoldsChannelsInTurnInBlocksOrByName() {
    String text = "a,7,1,2,3,4,5,6\n";
    ReadOptions options = DEFAULTS.labelColumn("1").groupColumn("2");
    assertThat(read(text, options.interleaved(2)).series()).isEqualTo("a=1 3 5|2 4 6");
    assertThat(read(text, options.blocks(2)).series()).isEqualTo("a=1 2 3|4 5 6");
    assertThat(refusal(() -> read(text, options.blocks(4)))).contains("6 values", "4 channels");
    assertThat(refusal(() -> read(text + "b,7,1,2,3,4\n", options.blocks(2)))).contains("line 2");
    assertThat(
            read("label,B4_20200115,B8_20200115,B4_20200215,B8_20200215,B4_20200315,B8_20200315\na,1,2,3,4,5,6")
                .series())
        .isEqualTo("a=1 3 5|2 4 6");
  }
}
