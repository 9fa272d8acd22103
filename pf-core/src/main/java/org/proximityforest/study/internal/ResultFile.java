package org.proximityforest.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.Prediction;

/** The text of a results file, as tsml and tsml-eval define it. Line 2 is ours to fill. */
final class ResultFile {
  private static final int HEADER_LINES = 3;
  private static final Splitter CELLS = Splitter.on(',');
  private static final Splitter.MapSplitter PARAMETERS =
      Splitter.on("; ").withKeyValueSeparator(Splitter.on('=').limit(2));

  /** What a job found out about the test series of a split. */
  record Outcome(
      List<Prediction> predictions,
      List<MeasureCount> choices,
      long trainMillis,
      long testMillis) {}

  private ResultFile() {}

  static String format(Job job, Split split, Outcome outcome) {
    List<String> classes = split.pooled().classes().stream().sorted().toList();
    Map<String, Integer> positions = new HashMap<>();
    classes.forEach(label -> positions.put(label, positions.size()));
    int[] positionOfTrained =
        split.train().classes().stream()
            .mapToInt(label -> positions.getOrDefault(label, -1))
            .toArray();
    int cases = split.test().size();
    int correct = 0;
    StringBuilder rows = new StringBuilder();
    for (int row = 0; row < cases; row++) {
      Prediction prediction = outcome.predictions().get(row);
      int actual = positions.getOrDefault(split.test().label(row), -1);
      int predicted = positions.getOrDefault(prediction.label(), -1);
      correct += actual == predicted ? 1 : 0;
      rows.append(actual).append(',').append(predicted).append(',');
      double[] trained = prediction.probabilities();
      double[] all = new double[classes.size()];
      for (int c = 0; c < trained.length; c++) {
        all[positionOfTrained[c]] = trained[c];
      }
      for (double probability : all) {
        rows.append(',').append(probability);
      }
      rows.append('\n');
    }
    // The readers split line 1 at commas and know no quotes.
    String dataset = FileNames.safe(job.files().name(), List.of());
    return """
    %s,%s,TEST,%s,MILLISECONDS,PREDICTIONS,Proximity Forest
    specification=%s; noise=%s; data=%s; cases=%s; choices=%s
    %s,%s,%s,-1,-1,%s,N/A,-1,-1
    """
            .formatted(
                dataset,
                job.classifier().folder(),
                job.resample(),
                job.classifier().specification(),
                job.noise(),
                job.digest(),
                cases,
                outcome.choices().stream().map(ResultFile::formatChoice).collect(joining(" ")),
                (double) correct / cases,
                outcome.trainMillis(),
                outcome.testMillis(),
                classes.size())
        + rows;
  }

  /** Returns the result, or nothing if the text is cut short or otherwise damaged. */
  static Optional<Result> parse(String text) {
    try {
      List<String> lines = text.lines().toList();
      Map<String, String> parameters = PARAMETERS.split(lines.get(1));
      List<String> figures = CELLS.splitToList(lines.get(2));
      List<String> rows = lines.subList(HEADER_LINES, lines.size());
      double accuracy = (double) rows.stream().filter(ResultFile::isCorrect).count() / rows.size();
      if (!text.endsWith("\n")
          || rows.size() != Integer.parseInt(required(parameters, "cases"))
          || accuracy != Double.parseDouble(figures.get(0))) {
        return Optional.empty();
      }
      return Optional.of(
          new Result(
              required(parameters, "specification"),
              Double.parseDouble(required(parameters, "noise")),
              required(parameters, "data"),
              accuracy,
              Long.parseLong(figures.get(1)),
              Long.parseLong(figures.get(2)),
              Splitter.on(' ')
                  .omitEmptyStrings()
                  .splitToStream(required(parameters, "choices"))
                  .map(ResultFile::parseChoice)
                  .toList()));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  private static String required(Map<String, String> parameters, String key) {
    return Optional.ofNullable(parameters.get(key)).orElseThrow(IllegalArgumentException::new);
  }

  private static boolean isCorrect(String row) {
    List<String> cells = CELLS.limit(3).splitToList(row);
    return cells.get(0).equals(cells.get(1));
  }

  /** Returns {@code measure:γ:count}, where γ may be empty. */
  private static String formatChoice(MeasureCount choice) {
    String gamma = choice.gamma().isPresent() ? Double.toString(choice.gamma().getAsDouble()) : "";
    return URLEncoder.encode(choice.measure(), UTF_8) + ":" + gamma + ":" + choice.count();
  }

  private static MeasureCount parseChoice(String text) {
    List<String> parts = Splitter.on(':').splitToList(text);
    return new MeasureCount(
        URLDecoder.decode(parts.get(0), UTF_8),
        parts.get(1).isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(Double.parseDouble(parts.get(1))),
        Integer.parseInt(parts.get(2)));
  }
}
