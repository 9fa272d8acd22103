package org.proximityforest.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrintingTest {
  private final StringWriter text = new StringWriter();

  @Test
  void tablesAlignAndDisarmControlCharacters() {
    TextTable.withHeader("Class", "N")
        .row("größer", 5)
        .row("\u001b[2J", 120)
        .print(new PrintWriter(text));
    assertThat(text.toString().lines())
        .containsExactly("Class      N", "größer     5", "\\x1b[2J  120");
  }

  @Test
  void jsonEscapesTextAndHasNoNaN() throws IOException {
    new Json()
        .put("a\"", List.of(1, Double.NaN, true, new Json().put("b", "x\ny")))
        .print(new PrintWriter(text));
    assertThat(text.toString().strip()).isEqualTo("{\"a\\\"\":[1,null,true,{\"b\":\"x\\ny\"}]}");
  }

  @Test
  void countsAndTimesAreReadable() {
    assertThat(List.of(Formats.count(999), Formats.count(1_234_567), Formats.count(-123_456)))
        .containsExactly("999", "1,234,567", "-123,456");
    assertThat(List.of(Formats.seconds(0.416), Formats.seconds(185), Formats.seconds(7800)))
        .containsExactly("0.42 s", "3 min 5 s", "2 h 10 min");
  }

  @Test
  void exactNumbersAreShortAndReadBackTheSame() {
    assertThat(List.of(Formats.exact(0.07), Formats.exact(4400), Formats.exact(1e300)))
        .containsExactly("0.07", "4400", "1E+300");
    new Random(1)
        .longs(500)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(value -> assertThat(Double.parseDouble(Formats.exact(value))).isEqualTo(value));
  }
}
