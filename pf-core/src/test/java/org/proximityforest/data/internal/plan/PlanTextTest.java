package org.proximityforest.data.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Model files hold this text, so it is pinned letter for letter. */
class PlanTextTest {
  private static final String RELEASED =
      """
      input|{label}/{sensor}.csv|true|0x1.8p0|Sheet 2
      syntax|2|made by%09a logger|true|;|,|windows-1252
      axes|series|steps
      remarks|LEFT_OVER|TITLE
      rate|mic|8000
      table|acc|LONG|8|2-4,7|1|6|0-1|5|-1|-1
      table names|who|trial|x|y|100%25|site|label|z
      table channels|x|y|100%25|z
      """
          .replace('|', '\t');

  @Test
  void eachFieldHasItsMeaning() {
    ColumnPlan columns =
        new ColumnPlan(
            TableLayout.LONG,
            8,
            List.of("who", "trial", "x", "y", "100%", "site", "label", "z"),
            List.of(2, 3, 4, 7),
            1,
            List.of("x", "y", "100%", "z"),
            6,
            List.of(0, 1),
            5,
            -1,
            -1);
    ReadPlan plan = PlanText.read(RELEASED);
    assertThat(plan.tables()).containsExactly(Map.entry("acc", columns));
    assertThat(plan.syntax())
        .isEqualTo(new Syntax(2, "made by\ta logger", true, ';', ',', "windows-1252", null));
    assertThat(plan.maxGap()).isEqualTo(1.5);
    assertThat(plan.part()).isEqualTo("Sheet 2");
    assertThat(plan.axes()).containsExactly(ArrayAxis.SERIES, ArrayAxis.STEPS);
    assertThat(plan.sampleRates()).containsExactly(Map.entry("mic", 8000));
    assertThat(PlanText.write(plan)).isEqualTo(RELEASED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"day first\tfalse\n", "ignored labels\t0\tidle\n"})
  void whatAnOlderReleaseWouldOverlookNeedsANewerFile(String line) {
    String text = RELEASED.replace("rate", line + "rate");
    assertThat(PlanText.write(PlanText.read(text))).isEqualTo(text);
    assertThat(PlanText.read(text).oldestVersion()).isEqualTo(4);
    assertThat(PlanText.read(RELEASED).oldestVersion()).isLessThan(4);
  }

  @ParameterizedTest
  @CsvSource({"input, other", "LONG, TALL", "2-4, 2-2000000000", "2-4, 4-2", "table names, names"})
  void damageIsRefused(String right, String wrong) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PlanText.read(RELEASED.replace(right, wrong)));
  }
}
