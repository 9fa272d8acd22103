package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.proximityforest.cli.Run.pf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;

class DistanceCommandTest extends WithFiles {
  static Stream<Arguments> calls() {
    return Stream.of(
        arguments("sqed", Distances.direct(2)),
        arguments("DTW --gamma=2/3 --window=1", Distances.dtw(2 / 3.0, 1)),
        arguments("direct --gamma=1", Distances.direct(1)),
        arguments("dtw-full --gamma=1", Distances.dtw(1)),
        arguments("ddtw-full", Distances.dtw(2).onDerivative()),
        arguments("dadtw", Distances.adtw(2, 1).onDerivative()),
        arguments("dlcss", Distances.lcss(1, Distances.NO_WINDOW).onDerivative()),
        arguments("ddtw", Distances.dtw(2).onDerivative()),
        arguments("wdtw --steepness=0.3", Distances.wdtw(2, 0.3)),
        arguments("dwdtw --gamma=1", Distances.wdtw(1, 0.05).onDerivative()),
        arguments("adtw --penalty=0.25", Distances.adtw(2, 0.25)),
        arguments("erp --gap=-1 --window=2", Distances.erp(2, -1, 2)),
        arguments("lcss --epsilon=1.5 --window=0", Distances.lcss(1.5, 0)),
        arguments("msm --cost=0.1", Distances.msm(0.1)),
        arguments("twe --nu=0.5 --lambda=0.2", Distances.twe(0.5, 0.2)));
  }

  @ParameterizedTest
  @MethodSource("calls")
  void printsTheLibrarysDistanceExactly(String call, Distance distance) throws IOException {
    List<Object> args = new ArrayList<>(List.of(("distance " + call + " --no-labels").split(" ")));
    args.addAll(List.of(file("a.csv", "0,3,1,0,0,0.5"), file("b.csv", "0.1,0,0,0,4,1")));
    assertThat(Double.parseDouble(pf(args.toArray()).succeeded().out()))
        .isEqualTo(
            distance.between(new double[] {0, 3, 1, 0, 0, 0.5}, new double[] {0.1, 0, 0, 0, 4, 1}));
  }

  @Test
  void oneFileGivesASquareMatrixWithGapsFilled() throws IOException {
    Path series = file("a.csv", "x,1,NaN,3", "y,1,2,3", "z,2,4,6");
    assertThat(pf("distance", "sqed", series).succeeded().out())
        .isEqualTo("0,0,14\n0,0,14\n14,14,0\n");
  }

  @Test
  void channelsAreAddedUpAndMustMatch() throws IOException {
    Path two = file("two.ts", "@classLabel false", "@data", "0,0:0,0", "1,1:2,2");
    assertThat(pf("distance", "sqed", two).succeeded().out()).isEqualTo("0,10\n10,0\n");
    pf("distance", "sqed", two, lowAndHigh()).failed(1, "two.ts", "2 channels", "train.csv");
  }

  @Test
  void refusesWrongParametersAndOverflow() throws IOException {
    Path series = lowAndHigh();
    pf("distance", "cosine", series).failed(2, "cosine", "dtw");
    pf("distance", "dtw", series, "--gamma=0").failed(2, "gamma");
    pf("distance", "dtw", series, "--gamma=x").failed(2, "--gamma");
    pf("distance", "dtw", series, "--window=-1").failed(2, "window");
    pf("distance", "msm", series, "--gamma=1").failed(2, "--gamma does not apply");
    pf("distance", "sqed", series, "--window=3").failed(2, "--window does not apply");
    pf("distance", "dtw-full", series, "--window=3").failed(2, "--window does not apply");
    pf("distance", "dtw", series, "--draw=0").failed(2, "--draw does not apply");
    pf("distance", "pf-coarse-dtw", series).failed(2, "only in a forest");
    pf("distance", "dtw", file("huge.csv", "a,1,2", "b,1e200,0")).failed(1, "huge.csv", "overflow");
  }
}
