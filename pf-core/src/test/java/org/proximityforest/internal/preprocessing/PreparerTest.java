package org.proximityforest.internal.preprocessing;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.proximityforest.data.DataException;
import org.proximityforest.data.Series;
import org.proximityforest.data.Shape;
import org.proximityforest.model.Preprocessing;
import org.proximityforest.model.Preprocessing.Lengths;
import org.proximityforest.model.Preprocessing.Missing;
import org.proximityforest.model.Preprocessing.Normalization;

class PreparerTest {
  private static final Preprocessing PLAIN = Preprocessing.defaults().with(Lengths.KEEP);
  private static final Preprocessing Z = PLAIN.with(Normalization.Z);

  @Test
  void gapsAreBridgedAndEndsRepeated() {
    assertThat(prepare(PLAIN, NaN, 1, NaN, NaN, 4, NaN)).containsExactly(1, 1, 2, 3, 4, 4);
  }

  @Test
  void missingValuesCanBeRefused() {
    assertThatThrownBy(() -> prepare(PLAIN.with(Missing.REFUSE), 1, NaN, 2))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("series 7", "1 missing");
    assertThatThrownBy(() -> prepare(PLAIN, NaN, NaN)).hasMessageContaining("nothing but missing");
  }

  @Test
  void normalisingWorksAtAnyScale() {
    for (double scale : new double[] {1e-300, 1, 1e300}) {
      assertThat(prepare(Z, scale, 3 * scale)).containsExactly(new double[] {-1, 1}, within(1e-15));
    }
  }

  @Test
  void aConstantSeriesNormalisesToZeros() {
    assertThat(prepare(Z, 0.1, 0.1, 0.1)).containsExactly(0, 0, 0);
    assertThat(prepare(Z, 0, 0)).containsExactly(0, 0);
  }

  @Test
  void lengthsAreBroughtToTheLongestInTraining() {
    assertThat(prepare(PLAIN.with(Lengths.RESAMPLE), 0, 2, 6)).containsExactly(0, 1, 2, 4, 6);
    assertThat(prepare(PLAIN.with(Lengths.RESAMPLE), 3)).containsExactly(3, 3, 3, 3, 3);
    assertThat(prepare(PLAIN.with(Lengths.PAD), 1, 2)).containsExactly(1, 2, 0, 0, 0);
    assertThat(prepare(PLAIN.with(Lengths.PAD), 1, 2, 3, 4, 5, 6)).hasSize(6);
  }

  private static double[] prepare(Preprocessing preprocessing, double... values) {
    return new Preparer(preprocessing, DataForm.of(new Shape(1, 2, 5), List.of()), 2)
        .prepare(Series.of(values), 7)
        .channel(0);
  }
}
