package org.proximityforest.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.proximityforest.testing.Allocation;

class SeriesMemoryTest {
  @Test
  void aShortSeriesHoldsLittleBeyondItsValues() {
    double[][] values = {new double[46]};
    Series[] kept = new Series[10_000];
    kept[0] = Series.ofChannels(values);
    long bytes = Allocation.of(() -> Arrays.setAll(kept, i -> Series.ofChannels(values)));
    assertThat((double) bytes / kept.length - 46 * Double.BYTES).isBetween(0.0, 70.0);
  }
}
