package org.proximityforest.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.proximityforest.regression.Targets;

class TargetReadingTest {
  private static final ReadOptions REGRESSION =
      ReadOptions.defaults().task(ReadOptions.Task.REGRESSION);
  private static final String DECLARED =
      "@problemName a\n@targetLabel true\n@data\n1,2,3:0.5\n2,3,4:-1e3\n";

  private static Dataset read(String text, ReadOptions options) throws IOException {
    return Datasets.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "f", options);
  }

  /** Twelve smooth rows, each put into a pattern as its values and its target. */
  private static String rows(String pattern) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < 12; row++) {
      text.append(
              pattern
                  .replace("V", "R.1,R.3,R.2,R.4,R.3".replace("R", "" + row % 5))
                  .replace("T", (80 + row * 7 % 12) + ".5"))
          .append('\n');
    }
    return text.toString();
  }

  @Test
  void aDeclaredFileIsReadOnlyWhereThatIsAllowed() throws IOException {
    Dataset data = read(DECLARED, ReadOptions.defaults().task(ReadOptions.Task.AS_DECLARED));

    assertThat(Targets.of(data)).containsExactly(0.5, -1000);
    assertThat(data.description()).containsEntry("task", "regression");
    assertThatThrownBy(() -> read(DECLARED, ReadOptions.defaults()))
        .hasMessageContaining("regression data");
  }

  @Test
  void aTargetIsFoundByItsNameOrByStandingOut() throws IOException {
    for (String text :
        List.of(
            rows("T,V"),
            rows("V,T"),
            "t1,t2,t3,t4,t5,target\n" + rows("V,T"),
            "fat,t1,t2,t3,t4,t5\n" + rows("T,V"))) {
      Dataset data = read(text, REGRESSION);

      assertThat(data.label(1)).isEqualTo("87.5");
      assertThat(data.series(1).values(0)).containsExactly(1.1, 1.3, 1.2, 1.4, 1.3);
    }
  }

  @Test
  void aTimeStepIsNotTakenForTheTarget() throws IOException {
    assertThatThrownBy(() -> read(rows("V"), REGRESSION)).hasMessageContaining("`labelColumn`");
    assertThatThrownBy(() -> read(rows("T,V,T"), REGRESSION)).hasMessageContaining("`labelColumn`");

    Dataset named = read(rows("V"), REGRESSION.labelColumn("first"));
    assertThat(
            read(
                    rows("V"),
                    REGRESSION.remembering(named.reading()).expecting(named.shape(), List.of()))
                .series())
        .isEqualTo(named.series());
  }

  @ParameterizedTest
  @CsvSource({
    "high, needs a number",
    "'', missing",
    "NaN, missing",
    "NA, missing",
    "-inf, finite",
    "1e999, finite"
  })
  void aBadTargetIsRefusedWithItsLine(String cell, String cause) {
    assertThatThrownBy(() -> read("target,t1,t2\n1.5,1,2\n" + cell + ",3,4\n2.5,5,6\n", REGRESSION))
        .hasMessageContainingAll("line 3", cause);
    assertThatThrownBy(
            () ->
                read(
                    "time,x,target\n0,1,1\n1,5," + cell + "\n2,2,3\n",
                    REGRESSION.windows(new Windowing(3, 1))))
        .hasMessageContainingAll("line 3", cause);
  }

  @Test
  void aTargetIsWrittenAsTheValuesAre() throws IOException {
    Dataset data =
        read("target;t1;t2\n1.234;0,5;1,5\n2.500,25;0,25;3,5\n0,1;1,5;2,5\n", REGRESSION);
    assertThat(Targets.of(data)).containsExactly(1234, 2500.25, 0.1);
  }

  @Test
  void aWindowHasTheMeanOrTheLastOfItsTargets() throws IOException {
    String text = "time,x,target\n0,5,1\n1,3,2\n2,8,6\n3,1,-999\n4,4,7\n5,2,7\n6,9,7\n";
    ReadOptions windows = REGRESSION.windows(new Windowing(3, 1));

    assertThat(Targets.of(read(text, windows.ignoreLabels("-999")))).containsExactly(3, 7);
    Dataset last = read(text, windows.windowTarget(true));
    assertThat(Targets.of(last)).containsExactly(6, -999, 7, 7, 7);
    assertThat(Targets.of(read(text, windows.remembering(last.reading()))))
        .containsExactly(Targets.of(last));
  }
}
