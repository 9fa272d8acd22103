package org.proximityforest.study.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.Dataset;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.Prediction;

class ResultFileTest {
  private static final List<MeasureCount> CHOICES =
      List.of(
          new MeasureCount("dtw", OptionalDouble.of(0.5), 3),
          new MeasureCount("my: own", OptionalDouble.empty(), 1));

  private static String example() {
    Dataset train = Dataset.of(new double[][] {{0}, {1}}, "2", "10");
    Dataset test = Dataset.of(new double[][] {{0}, {1}, {2}}, "2", "10", "11");
    Prediction two = Prediction.of(train.classes(), 0.75, 0.25);
    Contender classifier = new Contender("mine", "Mine, really", "pf+:gammas=1,2");
    Job job = new Job(new DatasetFiles("A,B", "", ""), "abc", 0.1, 4, classifier, 1);
    var outcome = new ResultFile.Outcome(List.of(two, two, two), CHOICES, 20, 5);
    return ResultFile.format(job, new Split(train, test), outcome);
  }

  @Test
  void labelsAreSortedAsTextAndIncludeThoseUnseenInTraining() {
    assertThat(example())
        .isEqualTo(
            """
            A_B,mine,TEST,4,MILLISECONDS,PREDICTIONS,Proximity Forest
            specification=pf+:gammas=1,2; noise=0.1; data=abc; cases=3; choices=dtw:0.5:3 my%3A+own::1
            0.3333333333333333,20,5,-1,-1,3,N/A,-1,-1
            2,2,,0.25,0.0,0.75
            0,2,,0.25,0.0,0.75
            1,2,,0.25,0.0,0.75
            """);
  }

  @Test
  void readsWhatItWroteWithEitherLineEnd() {
    Result expected = new Result("pf+:gammas=1,2", 0.1, "abc", 1 / 3.0, 20, 5, CHOICES);

    assertThat(ResultFile.parse(example())).hasValue(expected);
    assertThat(ResultFile.parse(example().replace("\n", "\r\n"))).hasValue(expected);
  }

  @Test
  void aFileCutAnywhereOrWithAnotherAccuracyIsDamaged() {
    String text = example();
    for (int length = 0; length < text.length(); length++) {
      assertThat(ResultFile.parse(text.substring(0, length))).isEmpty();
    }
    assertThat(ResultFile.parse(text.replace("0.3333333333333333", "1.0"))).isEmpty();
  }
}
