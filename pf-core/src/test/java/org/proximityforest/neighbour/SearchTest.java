package org.proximityforest.neighbour;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.distances.Distance;
import org.proximityforest.distances.Distances;
import org.proximityforest.distances.internal.batches.Workspace;
import org.proximityforest.distances.internal.kernels.VectorMode;
import org.proximityforest.distances.internal.measures.Measure;
import org.proximityforest.internal.concurrent.Progress;
import org.proximityforest.internal.concurrent.Workers;
import org.proximityforest.internal.preprocessing.Signal;
import org.proximityforest.model.Execution;
import org.proximityforest.model.Prediction;
import org.proximityforest.testing.SharedData;

/** The fast searches against trying everything. */
class SearchTest {
  private final Workers oneThread = Workers.of(Execution.onThreads(1));

  @ParameterizedTest
  @EnumSource
  void countsEverySettingAsThePlainSearchDoes(AwkwardData kind) {
    for (String name : List.of("nn-dtw+", "nn-adtw+:grid=25", "nn-dtw-full:gammas=1/5,3")) {
      checkCounts(name, kind.generate(1, 40), VectorMode.OFF, 40, 7, 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void countsTheSameInVectorLanes(AwkwardData kind) {
    for (String name : List.of("nn-dtw", "nn-adtw:gammas=1:grid=12")) {
      checkCounts(name, kind.generate(2, 24), VectorMode.ALWAYS, 24);
    }
  }

  private void checkCounts(String specification, Dataset data, VectorMode mode, int... blocks) {
    NeighbourSettings settings = NeighbourSettings.parse(specification);
    References references = References.of(data, settings);
    Workspace workspace = new Workspace(mode);
    PairMeasurer measurer = new PairMeasurer(references, oneThread, () -> workspace);
    Progress progress = new Progress((done, total) -> {}, 0);
    for (double gamma : settings.gammas()) {
      List<Measure> grid = PlainSearch.grid(settings, references, gamma);
      int[] expected = PlainSearch.count(references, grid, oneThread);
      for (int block : blocks) {
        LeaveOneOut search =
            new LeaveOneOut(references.classOf(), grid, measurer, oneThread, progress);
        assertThat(search.count(block))
            .as("%s at gamma %s in blocks of %s", specification, gamma, block)
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nn-dtw+", "nn-adtw+", "nn-ed:gammas=b", "nn-adtw:grid=150"})
  void picksWhatThePlainSearchPicksOnRealData(String specification) throws IOException {
    checkChoices(
        specification,
        Datasets.read(SharedData.path("ucr/ItalyPowerDemand/ItalyPowerDemand_TRAIN.tsv")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nn-dtw:gammas=1,2", "nn-adtw:grid=8"})
  void picksWhatThePlainSearchPicksWithSeveralGroupsOfQueries(String specification) {
    checkChoices(specification, AwkwardData.DUPLICATES.generate(3, 200));
  }

  private void checkChoices(String specification, Dataset data) {
    NeighbourSettings settings = NeighbourSettings.parse(specification);
    References references = References.of(data, settings);
    List<Choice> choices =
        settings.gammas().stream()
            .map(
                gamma ->
                    Tuner.tune(
                        settings,
                        references,
                        gamma,
                        oneThread,
                        grid -> PlainSearch.count(references, grid, oneThread)))
            .toList();
    NearestNeighbour plain =
        new NearestNeighbour(
            new NeighbourModel(settings, references, choices, Tuner.choose(choices)));

    NearestNeighbour fast = NeighbourTrainer.of(specification).fit(data, Execution.onThreads(3));

    assertThat(fast.tunings()).hasSameSizeAs(choices).isEqualTo(plain.tunings());
    assertThat(fast.gamma()).isEqualTo(plain.gamma());
  }

  @ParameterizedTest
  @EnumSource
  void predictsTheClassOfTheFirstNearestSeries(AwkwardData kind) {
    Dataset train = kind.generate(4, 30);
    // The first 30 of these are the training series again.
    Dataset test = kind.generate(4, 70);
    for (String name : List.of("nn-ed", "nn-dtw-full:gammas=1/2", "nn-dtw+", "nn-adtw+")) {
      NearestNeighbour model = NeighbourTrainer.of(name).fit(train);
      Distance distance =
          model.penalty().isPresent()
              ? Distances.adtw(model.gamma(), model.penalty().getAsDouble())
              : Distances.dtw(
                  model.gamma(),
                  model.window().orElse(name.equals("nn-ed") ? 0 : Distances.NO_WINDOW));
      References references = References.of(train, NeighbourSettings.parse(name));
      List<Prediction> predictions = model.predict(test.series(), Execution.onThreads(3));
      for (int i = 0; i < test.size(); i++) {
        Signal query = references.preparer().prepare(test.series(i), i);
        double[] distances =
            Arrays.stream(references.signals())
                .mapToDouble(other -> PlainSearch.between(distance, query, other))
                .toArray();
        String expected = train.label(PlainSearch.firstSmallest(distances));
        assertThat(predictions.get(i).probability(expected)).as("%s on %s", name, i).isOne();
      }
    }
  }
}
