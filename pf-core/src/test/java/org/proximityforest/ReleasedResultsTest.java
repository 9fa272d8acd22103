package org.proximityforest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.Resources;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.proximityforest.data.Dataset;
import org.proximityforest.data.Datasets;
import org.proximityforest.data.ReadOptions;
import org.proximityforest.data.Series;
import org.proximityforest.data.Windowing;
import org.proximityforest.evaluation.CylinderBellFunnel;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.Execution;

/** Holds every preset to the bytes and answers that it gave when it was released. */
class ReleasedResultsTest {
  private static final String PINS = "/models/released.csv";
  private static final Execution ALL = Execution.onAllCores();

  @ParameterizedTest(name = "{0} on {1}")
  @CsvFileSource(resources = PINS, numLinesToSkip = 1)
  void trainingGivesTheReleasedResults(String settings, String data, String model, String answers)
      throws IOException {
    assertThat(hashes(settings, data)).containsExactly(model, answers);
  }

  @Test
  void everyPresetIsPinned() throws IOException {
    assertThat(Resources.readLines(Resources.getResource(getClass(), PINS), UTF_8))
        .map(line -> line.split("[:,]", -1)[0])
        .containsAll(Classifiers.names());
  }

  @Test
  void aStoredModelRemembersItsReading() throws IOException {
    byte[] stored = Resources.toByteArray(Resources.getResource("models/reading-v3.pf"));
    assertThat(bytes(rememberingModel())).isEqualTo(stored);
    Classifier model = Classifiers.load(new ByteArrayInputStream(stored));
    Dataset test = Datasets.read(study(2), "study", model.readOptions());
    assertThat(test.series()).isEqualTo(data("study", 2).series());
    assertThat(test.origin(test.size() - 1).group()).isEqualTo("p3");
    assertThat(model.predict(test.series())).isEqualTo(rememberingModel().predict(test.series()));
  }

  static Classifier rememberingModel() throws IOException {
    return Classifiers.trainer("pf+:trees=2:normalize=recording").fit(data("study", 1));
  }

  static List<String> hashes(String settings, String data) throws IOException {
    byte[] bytes = bytes(Classifiers.trainer(settings).fit(data(data, 1)));
    Classifier model = Classifiers.load(new ByteArrayInputStream(bytes));
    List<Series> test = data(data.matches("\\d+") ? "60" : data, 2).series();
    Hasher answers = Hashing.sha256().newHasher();
    Arrays.stream(model.probabilities(test, ALL))
        .flatMapToDouble(Arrays::stream)
        .forEach(answers::putDouble);
    model.labels(test, ALL).forEach(answers::putUnencodedChars);
    if (model.hasFamiliarity()) {
      Arrays.stream(model.familiarity(test, ALL)).forEach(answers::putDouble);
    }
    return List.of(
        Hashing.sha256().hashBytes(bytes).toString().substring(0, 16),
        answers.hash().toString().substring(0, 16));
  }

  static byte[] bytes(Classifier model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.save(out);
    return out.toByteArray();
  }

  private static Dataset data(String name, long seed) throws IOException {
    return switch (name) {
      case "study" ->
          Datasets.read(
              study(seed),
              "study",
              ReadOptions.defaults()
                  .windows(new Windowing(24, 12))
                  .labelColumn("doing")
                  .idColumn("who")
                  .groupColumn("who")
                  .ignoreColumns("battery"));
      case "awkward" -> awkward(seed);
      default -> CylinderBellFunnel.of(32, seed).dataset(Integer.parseInt(name));
    };
  }

  /** Four people, whose level in each activity is their own. */
  private static InputStream study(long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("who;time;x;battery;y;doing\n");
    for (int run = 0; run < 12; run++) {
      int level = random.nextInt(400);
      for (int t = 0; t < 100; t++) {
        long wave = Math.round(10 * StrictMath.sin(0.4 * (1 + run % 3) * t));
        text.append("p" + run / 3 + ";" + (run * 100 + t) + ";")
            .append(level + wave + random.nextInt(15))
            .append(";" + random.nextInt(100) + ";" + random.nextInt(15) + ";a" + run % 3 + "\n");
      }
    }
    return new ByteArrayInputStream(text.toString().getBytes(UTF_8));
  }

  /** Unequal lengths, gaps, fill values, a channel that never changes, and one series twice. */
  private static Dataset awkward(long seed) {
    Dataset plain = CylinderBellFunnel.of(40, seed).dataset(30);
    List<Series> series = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (int row = 0; row <= plain.size(); row++) {
      int from = row % plain.size();
      double[] values = Arrays.copyOf(plain.series(from).values(0), 40 - from % 7);
      values[5 + from % 9] = Double.NaN;
      Arrays.fill(values, 3, from == 4 ? 30 : from == 11 ? 4 : 3, -9999);
      series.add(Series.ofChannels(values, new double[values.length]));
      labels.add(plain.label(from));
    }
    return Dataset.of(series, labels);
  }
}
