package org.proximityforest.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchOrderTest {

  @Test
  void everyPairComesOnceEvenIfGapsOverflow() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double scale = trial % 3 == 0 ? 1e300 : trial % 3 - 1;
      double[][] queries = new double[1 + random.nextInt(70)][];
      double[][] references = new double[1 + random.nextInt(17)][];
      Arrays.setAll(queries, i -> random.doubles(1 + i).map(v -> v * scale).toArray());
      Arrays.setAll(references, i -> random.doubles(1 + i).map(v -> v * scale).toArray());

      assertThat(Arrays.stream(SearchOrder.of(queries, references)).sorted().toArray())
          .isEqualTo(IntStream.range(0, queries.length * references.length).toArray());
    }
  }

  @Test
  void theTwoLikeliestReferencesComeFirstAndTheNearerQuery() {
    double[][] queries = {{36}, {9}};
    double[][] references = {{0}, {10}, {20}, {30}, {40}};

    assertThat(SearchOrder.of(queries, references)).containsExactly(6, 4, 5, 3, 7, 0, 8, 1, 9, 2);
  }
}
