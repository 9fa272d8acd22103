package org.proximityforest.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;

class CrossValidationTest {
  private static final String LABELS = "aabacabbaaabacaabaabbad";
  private static final Dataset DATA =
      Dataset.of(
          IntStream.range(0, LABELS.length()).mapToObj(row -> Series.of(row)).toList(),
          List.of(LABELS.split("")));

  private static double count(Dataset data, String label) {
    return (double)
        IntStream.range(0, data.size()).filter(i -> data.label(i).equals(label)).count();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 23})
  void foldsPartitionTheDataEvenlyByClass(int folds) {
    CrossValidation validation = CrossValidation.stratified(DATA, folds, 1);
    List<Series> tested = new ArrayList<>();
    for (int fold = 0; fold < validation.folds(); fold++) {
      Dataset test = validation.test(fold);
      tested.addAll(test.series());
      assertThat(validation.train(fold).series())
          .doesNotContainAnyElementsOf(test.series())
          .hasSize(DATA.size() - test.size());
      assertThat(Math.abs(test.size() - (double) DATA.size() / folds)).isLessThan(1);
      for (String label : DATA.classes()) {
        assertThat(Math.abs(count(test, label) - count(DATA, label) / folds)).isLessThan(1);
      }
    }
    assertThat(tested).containsExactlyInAnyOrderElementsOf(DATA.series());
  }

  @Test
  void theSeedDecidesTheFolds() {
    assertThat(CrossValidation.stratified(DATA, 3, 1).test(0).series())
        .isEqualTo(CrossValidation.stratified(DATA, 3, 1).test(0).series())
        .isNotEqualTo(CrossValidation.stratified(DATA, 3, 2).test(0).series());
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1, 24})
  void refusesAnImpossibleNumberOfFolds(int folds) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CrossValidation.stratified(DATA, folds, 1))
        .withMessageContaining("folds");
  }
}
