package org.proximityforest.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;
import org.proximityforest.model.Prediction;

class EvaluationTest {
  /** Each letter is the label of one series. */
  private static Evaluation evaluate(String known, String actual, String predicted) {
    return Evaluation.of(
        List.of(known.split("")),
        Dataset.of(new double[actual.length()][1], actual.split("")),
        Arrays.stream(predicted.split("")).map(label -> Prediction.of(List.of(label), 1)).toList());
  }

  @Test
  void scoresEachClass() {
    Evaluation evaluation = evaluate("ab", "aaaabb", "aaabba");
    assertThat(evaluation.accuracy()).isEqualTo(4.0 / 6);
    assertThat(evaluation.balancedAccuracy()).isEqualTo((0.75 + 0.5) / 2);
    assertThat(evaluation.scores())
        .containsExactly(new ClassScore("a", 4, 4, 3), new ClassScore("b", 2, 2, 1));
    assertThat(evaluation.unseenLabels()).isEmpty();
  }

  @Test
  void precisionAndRecallDivideByDifferentCounts() {
    ClassScore score = evaluate("ab", "aaaab", "abbba").scores().get(0);
    assertThat(score.precision()).isEqualTo(0.5);
    assertThat(score.recall()).isEqualTo(0.25);
    assertThat(score.f1()).isCloseTo(1.0 / 3, within(1e-15));
  }

  @Test
  void aClassAbsentFromTheTestDataDoesNotCountInBalancedAccuracy() {
    Evaluation evaluation = evaluate("ab", "aa", "ab");
    assertThat(evaluation.balancedAccuracy()).isEqualTo(0.5);
    assertThat(evaluation.scores().get(1).recall()).isNaN();
  }

  @Test
  void anUnseenLabelIsAnError() {
    Evaluation evaluation = evaluate("b", "ab", "bb");
    assertThat(evaluation.unseenLabels()).containsExactly("a");
    assertThat(evaluation.accuracy()).isEqualTo(0.5);
    assertThat(evaluation.count("a", "b")).isOne();
    assertThat(evaluation.count("b", "a")).isZero();
    assertThat(evaluation.scores().get(1).precision()).isNaN();
  }

  @Test
  void predictionsMustFitTheSeriesAndTheClasses() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evaluate("ab", "ab", "a"))
        .withMessage("2 series came with 1 predictions");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> evaluate("ab", "ab", "ac"))
        .withMessageContaining("prediction 1 is 'c'");
  }

  @Test
  void poolingAddsCountsRatherThanAveragingAccuracies() {
    Evaluation first = evaluate("ab", "aab", "aab");
    Evaluation pooled = Evaluation.pooled(List.of(first, evaluate("ab", "c", "a"), first));
    assertThat(pooled.accuracy()).isEqualTo(6.0 / 7);
    assertThat(pooled.count("a", "a")).isEqualTo(4);
    assertThat(pooled.unseenLabels()).containsExactly("c");
    assertThat(first.count("a", "a")).isEqualTo(2);
  }
}
