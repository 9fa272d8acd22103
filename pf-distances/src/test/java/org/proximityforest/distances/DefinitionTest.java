package org.proximityforest.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Values worked out from the definitions, which need no outside data. */
class DefinitionTest {
  private static final double[] X = {0, 4, 4};
  private static final double[] Y = {0, 0, 3};

  /** The diagonal has the differences 0, 4, 1; the path that warps once each way has 0, 0, 1, 1. */
  static List<Arguments> workedOut() {
    return List.of(
        arguments(Distances.direct(2), 16 + 1),
        arguments(Distances.direct(1.5), 8 + 1),
        arguments(Distances.direct(0.5), 2 + 1),
        arguments(Distances.direct(2.0 / 3), Math.cbrt(16) + 1),
        arguments(Distances.direct(3), 64 + 1),
        arguments(Distances.dtw(2), 1 + 1),
        // The two costs of 1 lie at offsets 1 and 0, where L/2 is 1.5.
        arguments(Distances.wdtw(2, 1), 1 / (1 + Math.exp(0.5)) + 1 / (1 + Math.exp(1.5))),
        arguments(Distances.adtw(2, 3), 1 + 1 + 2 * 3),
        arguments(Distances.adtw(2, 8), 16 + 1),
        // A 0 of Y and a 4 of X meet the gap; 4 is matched with 3.
        arguments(Distances.erp(2, 2, 1), 4 + 4 + 1),
        arguments(Distances.lcss(0.5, 1), 1 - 1 / 3.0),
        arguments(Distances.lcss(1.5, 1), 1 - 2 / 3.0),
        // A split, a move from 4 to 3, and a merge.
        arguments(Distances.msm(0.25), 0.25 + 1 + 0.25),
        // Deleting each repeated value costs ν + λ, and 4 is matched with 3 at offset 1.
        arguments(Distances.twe(0.125, 0.5), 2 * 0.625 + 1 + 2 * 0.125),
        // The derivatives are 3, 3, 3 and 0.75, 0.75, 0.75.
        arguments(Distances.dtw(1).onDerivative(), 3 * 2.25));
  }

  @ParameterizedTest
  @MethodSource("workedOut")
  void hasItsValue(Distance distance, double expected) {
    assertThat(distance.between(X, Y)).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("workedOut")
  void isFoundAgainByItsNameAndParameters(Distance distance) {
    assertThat(Distances.named(distance.name(), distance.parameters())).isEqualTo(distance);
  }

  @Test
  void aWrongNameOrParameterIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distances.named("emd", Map.of()))
        .withMessageContaining("'emd'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distances.named("msm", Map.of()))
        .withMessageContaining("needs the parameter cost");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distances.named("msm", Map.of("cost", 1.0, "gamma", 2.0)))
        .withMessageContaining("no parameter 'gamma'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distances.named("dtw", Map.of("gamma", 2.0, "window", 0.5)))
        .withMessageContaining("whole number");
  }
}
