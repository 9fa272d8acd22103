package org.proximityforest.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Windowing;

class RecordingFoldsTest {
  @TempDir Path folder;

  /** Each file has four ids of four steps, whose labels go round those in its name. */
  private Dataset study(ReadOptions options, String... files) throws IOException {
    for (String file : files) {
      String labels = file.replaceAll("\\d", "");
      Files.writeString(
          folder.resolve(file + ".csv"),
          "id,time,x,label\n"
              + IntStream.range(0, 16)
                  .mapToObj(
                      i ->
                          i / 4
                              + ","
                              + i
                              + ","
                              + i % 3
                              + ","
                              + labels.charAt(i / 4 % labels.length()))
                  .collect(Collectors.joining("\n")));
    }
    return Datasets.read(folder, options);
  }

  private static Set<String> files(Dataset data) {
    return IntStream.range(0, data.size())
        .mapToObj(row -> data.origin(row).file())
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFileStaysInOneFoldThoughItHasIds(boolean windows) throws IOException {
    Dataset data =
        study(
            windows ? ReadOptions.defaults().windows(new Windowing(2, 2)) : ReadOptions.defaults(),
            "ab1",
            "ab2",
            "ab3");
    CrossValidation folds = CrossValidation.of(data, 3, 0);
    for (int fold = 0; fold < 3; fold++) {
      assertThat(files(folds.test(fold)))
          .hasSize(1)
          .doesNotContainAnyElementsOf(files(folds.train(fold)));
    }
    assertThat(folds.notes()).isEmpty();
    assertThat(CrossValidation.of(data, 4, 0).notes())
        .anyMatch(note -> note.contains("each file is spread over the folds"));
  }

  @Test
  void aClassOfTooFewRecordingsIsSplitIntoStretches() throws IOException {
    CrossValidation folds =
        CrossValidation.of(
            study(ReadOptions.defaults().windows(new Windowing(2, 1)), "a1", "a2", "b1"), 2, 0);
    assertThat(folds.notes()).singleElement().asString().contains("'b' is split into stretches");
    for (int fold = 0; fold < 2; fold++) {
      assertThat(folds.train(fold).classes()).containsExactly("a", "b");
      assertThat(files(folds.test(fold))).hasSize(2).contains("b1.csv");
    }
  }

  @Test
  void groupsThatConfineAClassAreKeptButNamed() {
    Dataset data =
        Dataset.of(new double[][] {{1}, {2}, {3}}, "a", "a", "b")
            .withGroups(List.of("p", "q", "q"));
    assertThat(CrossValidation.of(data, 2, 0).notes())
        .singleElement()
        .asString()
        .contains("all series of 'b' in one fold");
  }
}
