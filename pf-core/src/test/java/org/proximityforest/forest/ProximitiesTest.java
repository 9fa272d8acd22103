package org.proximityforest.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.Classifiers;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Series;
import org.proximityforest.model.Answers;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;

class ProximitiesTest {
  private static final Execution ALL = Execution.onAllCores();
  private static final Dataset TRAIN = Waves.of(60, 1, 1.5, 1);
  private static final List<Series> TEST = Waves.of(40, 1, 1.5, 2).series();

  private static Answers leaves(Classifier model, List<Series> series) {
    return model.answer(series, Set.of(Answers.Kind.LEAVES), ALL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf", "pf+", "pf+adtw", "pf2"})
  void proximitiesToTheTrainingSeriesAddUpByClassToTheProbabilities(String preset) {
    int compared = 0;
    for (int seed = 0; seed < 4; seed++) {
      Dataset drawn = Waves.of(30 + 9 * seed, 1 + seed % 2, 1.5, seed);
      // A series that comes again under another label makes a mixed leaf.
      Dataset twice =
          drawn.select(IntStream.rangeClosed(0, drawn.size()).map(i -> i % drawn.size()).toArray());
      List<String> labels =
          IntStream.range(0, twice.size()).mapToObj(i -> twice.label(i == 0 ? 1 : i)).toList();
      Dataset train = Dataset.of(twice.series(), labels);
      ProximityForest forest = ForestTrainer.of(preset).trees(7).seed(seed).fit(train);
      List<Series> test = Waves.of(25, 1 + seed % 2, 1.5, 100 + seed).series();
      Answers answers =
          forest.answer(test, Set.of(Answers.Kind.LEAVES, Answers.Kind.PROBABILITIES), ALL);
      Proximities proximities = Proximities.between(answers, leaves(forest, train.series()));
      for (int i = 0; i < test.size(); i++) {
        double[] row = proximities.row(i);
        double[] byClass = new double[train.classes().size()];
        IntStream.range(0, row.length).forEach(j -> byClass[train.classIndex(j)] += row[j]);
        double ofEmptyLeaves = 1 - Arrays.stream(row).sum();
        assertThat(byClass)
            .containsExactly(
                answers.predictions().get(i).probabilities(), within(ofEmptyLeaves + 1e-12));
        compared += ofEmptyLeaves < 1e-12 ? 1 : 0;
      }
    }
    assertThat(compared).as("series that reached no empty leaf").isGreaterThan(80);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+:trees=9:sample-fraction=0.5", "pf-hybrid2:trees=9"})
  void eachTreeDividesOneUnitAmongTheSeriesOfALeaf(String name) {
    Classifier forest = Classifiers.trainer(name).fit(TRAIN);
    Answers answers = forest.answer(TEST, Set.of(Answers.Kind.LEAVES, Answers.Kind.LABELS), ALL);
    assertThat(answers.labels()).isEqualTo(forest.labels(TEST, ALL));
    int[][] leaves = answers.leaves();
    assertThat(leaves(forest, TEST.subList(7, 8)).leaves()[0]).isEqualTo(leaves[7]);
    Proximities among = Proximities.among(answers);
    List<List<Proximities.Neighbour>> nearest = among.nearest(4, ALL);
    for (int i = 0; i < leaves.length; i++) {
      int own = i;
      double[] expected = new double[leaves.length];
      for (int t = 0; t < 9; t++) {
        int tree = t;
        int[] sharing =
            IntStream.range(0, leaves.length)
                .filter(j -> leaves[j][tree] == leaves[own][tree])
                .toArray();
        Arrays.stream(sharing).forEach(j -> expected[j] += 1.0 / 9 / sharing.length);
      }
      double[] row = among.row(i);
      assertThat(row).containsExactly(expected, within(1e-12));
      assertThat(nearest.get(i))
          .isEqualTo(
              IntStream.range(0, row.length)
                  .filter(j -> j != own && row[j] > 0)
                  .mapToObj(j -> new Proximities.Neighbour(j, row[j]))
                  .sorted(Comparator.comparingDouble(one -> -one.proximity()))
                  .limit(4)
                  .toList());
    }
  }

  @Test
  void refusesWhatItCannotCompare() {
    ProximityForest forest = ProximityForest.plus().trees(3).fit(TRAIN);
    Answers answers = leaves(forest, TEST);
    assertThatThrownBy(
            () -> Proximities.between(answers, leaves(forest.trainer().seed(1).fit(TRAIN), TEST)))
        .hasMessageContaining("two models");
    assertThatThrownBy(() -> Proximities.among(answers).nearest(0, ALL))
        .hasMessageContaining("at least 1");
    assertThatThrownBy(() -> leaves(Classifiers.trainer("nn-dtw").fit(TRAIN), TEST))
        .hasMessage("leaves and proximities need a forest, but this model is nn-dtw");
    assertThatThrownBy(() -> forest.answer(TEST, Set.of(Answers.Kind.EMBEDDING), ALL))
        .hasMessageContaining("an embedding needs a hybrid forest");
    assertThat(
            Proximities.between(answers, leaves(forest, List.of())).nearest(Integer.MAX_VALUE, ALL))
        .hasSize(TEST.size())
        .allMatch(List::isEmpty);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf-hybrid:trees=2", "pf-hybrid2:trees=2"})
  void anEmbeddingDependsOnItsSeriesAloneAndWarnsOfTrainingSeries(String name) {
    Classifier forest = Classifiers.trainer(name).fit(TRAIN);
    Set<Answers.Kind> wanted = Set.of(Answers.Kind.EMBEDDING);
    Answers answers = forest.answer(TEST, wanted, ALL);
    float[][] embedding = answers.embedding();
    assertThat(embedding).hasDimensions(TEST.size(), 512 + TRAIN.classes().size());
    assertThat(forest.answer(TEST.subList(33, 34), wanted, Execution.onThreads(1)).embedding()[0])
        .isEqualTo(embedding[33]);
    assertThat(answers.warnings()).isEmpty();
    assertThat(forest.answer(TRAIN.series(), wanted, ALL).warnings())
        .singleElement()
        .asString()
        .contains("give away their labels");
  }
}
