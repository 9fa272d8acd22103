package org.proximityforest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Run.pf;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapCommandTest extends WithFiles {
  private static final String PLAIN = "--classifier=pf+:trees=40:measures=sqed";
  private static final String HYBRID = "--classifier=pf-hybrid2:trees=10";
  private static final String LABEL = "--with-label";

  private record Point(int index, double x, double y, String predicted, String label) {}

  /** Series that share a source are noisy copies of one random shape. */
  private Path series(
      String name, int count, IntUnaryOperator source, IntFunction<String> label, double noise)
      throws IOException {
    Random random = new Random(name.hashCode());
    String[] lines = new String[count];
    for (int i = 0; i < count; i++) {
      Random shape = new Random(7919L * source.applyAsInt(i));
      StringBuilder line = new StringBuilder(label.apply(i));
      for (int step = 0; step < 24; step++) {
        line.append(',').append(shape.nextGaussian() + noise * random.nextGaussian());
      }
      lines[i] = line.toString();
    }
    return file(name, lines);
  }

  private Path classes(String name, int count) throws IOException {
    return series(name, count, i -> i % 3, i -> "c" + i % 3, 1);
  }

  private Path trained(Path train, String classifier) {
    Path model = folder.resolve("model.pf");
    pf("train", train, "-o", model, classifier).succeeded();
    return model;
  }

  private static List<Point> points(Run run) {
    return run.succeeded()
        .out()
        .lines()
        .skip(1)
        .map(Splitter.on(',')::splitToList)
        .map(
            cells ->
                new Point(
                    Integer.parseInt(cells.get(0)),
                    Double.parseDouble(cells.get(1)),
                    Double.parseDouble(cells.get(2)),
                    cells.get(3),
                    cells.get(cells.size() - 1)))
        .toList();
  }

  /** Returns how often a point's five nearest of other groups are of its class. */
  private static double agreement(
      List<Point> points, int groupSize, Function<Point, Object> classOf) {
    return points.stream()
        .flatMap(
            point ->
                points.stream()
                    .filter(other -> other.index / groupSize != point.index / groupSize)
                    .sorted(
                        Comparator.comparingDouble(
                            other -> Math.hypot(other.x - point.x, other.y - point.y)))
                    .limit(5)
                    .map(other -> classOf.apply(other).equals(classOf.apply(point))))
        .mapToInt(same -> same ? 1 : 0)
        .average()
        .orElseThrow();
  }

  private static double accuracy(List<Point> points) {
    return (double) points.stream().filter(point -> point.label.equals(point.predicted)).count()
        / points.size();
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, HYBRID})
  void classesLieTogetherAndOnlyTheSeedChangesTheMap(String classifier) throws IOException {
    Path model = trained(classes("train.csv", 45), classifier);
    Path test = classes("test.csv", 300);
    Run run = pf("map", model, test, LABEL, "--threads=3");

    assertThat(run.out()).startsWith("index,x,y,predicted,label\n");
    assertThat(run.err()).doesNotContain("trained");
    assertThat(agreement(points(run), 1, Point::label)).isGreaterThan(0.85);
    assertThat(points(run).stream().map(point -> point.index + "," + point.predicted))
        .isEqualTo(pf("predict", model, test).out().lines().skip(1).toList());
    assertThat(pf("map", model, test, LABEL, "--threads=1").out()).isEqualTo(run.out());
    assertThat(pf("map", model, test, LABEL, "--seed=1").succeeded().out()).isNotEqualTo(run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, HYBRID})
  void trainingSeriesShowTrueClassesButNotRandomOnes(String classifier) throws IOException {
    List<Point> real = points(pf("map", classes("real.csv", 90), LABEL, classifier));
    assertThat(agreement(real, 1, Point::label)).isGreaterThan(0.8);
    assertThat(accuracy(real)).isGreaterThan(0.85);

    Path noise = series("noise.csv", 120, i -> 0, i -> "c" + i % 3, 5);
    Path model = trained(noise, classifier);
    List<String> part = new ArrayList<>(Files.readAllLines(noise).subList(0, 100));
    Collections.reverse(part);
    Run ofPart = pf("map", model, file("part.csv", part.toArray(String[]::new)), LABEL);
    assertThat(ofPart.err()).contains("fitted again");
    for (Run run : List.of(pf("map", noise, LABEL, classifier), ofPart)) {
      assertThat(agreement(points(run), 1, Point::label)).isLessThan(0.45);
      assertThat(accuracy(points(run))).isLessThan(0.5);
    }

    List<String> twice = new ArrayList<>(part);
    twice.addAll(part);
    Path copies = file("copies.csv", twice.toArray(String[]::new));
    assertThat(accuracy(points(pf("map", copies, LABEL, classifier)))).isLessThan(0.5);
    assertThat(pf("evaluate", copies, "--folds=4", "--classifier=nn-ed").succeeded().err())
        .contains("exact copy in another fold");

    // Without labels nothing can be held out. This is the map that the others must not be.
    Path bare =
        file(
            "bare.csv",
            Files.readAllLines(noise).stream()
                .map(line -> line.substring(3))
                .toArray(String[]::new));
    Run seen = pf("map", model, bare, "--no-labels");
    assertThat(seen.err()).contains("warning", "was trained on about 120 of these series");
    assertThat(agreement(points(seen), 1, point -> point.index % 3)).isGreaterThan(0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {PLAIN, HYBRID})
  void aGroupIsHeldOutTogether(String classifier) throws IOException {
    Path data = series("people.csv", 240, i -> i / 4, i -> "c" + i / 4 % 3, 0.1);
    Path groups =
        file(
            "groups.txt",
            IntStream.range(0, 240).mapToObj(i -> "p" + i / 4).toArray(String[]::new));
    Run run = pf("map", data, "--layout=wide", "--groups", groups, LABEL, classifier);

    assertThat(run.err()).contains("leaving out groups");
    assertThat(agreement(points(run), 4, Point::label)).isLessThan(0.5);
    assertThat(accuracy(points(run))).isLessThan(0.55);
    assertThat(accuracy(points(pf("map", data, "--layout=wide", LABEL, classifier))))
        .as("with copies left in")
        .isGreaterThan(0.9);
  }

  @Test
  void theWindowsOfATrainingRecordingAreKnownAgain() throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("time,x,label"));
    IntStream.range(0, 1200)
        .forEach(step -> lines.add(step + "," + random.nextGaussian() + ",c" + step / 25 % 2));
    Path recording = file("day.csv", lines.toArray(String[]::new));
    Path model = folder.resolve("model.pf");
    pf("train", recording, "-o", model, "--window-size=12", "--window-step=4", PLAIN).succeeded();
    Run run = pf("map", model, recording).succeeded();

    assertThat(run.err()).contains("fitted again", "leaving out stretches");
    assertThat(run.out()).hasLineCount(1 + 48 * 4).startsWith("index,x,y,predicted,start,end");
  }

  @Test
  void seriesWithoutLabelsNeedNoModel() throws IOException {
    Path bare =
        file(
            "bare.csv",
            Files.readAllLines(classes("all.csv", 90)).stream()
                .map(line -> line.substring(3))
                .toArray(String[]::new));
    List<Point> points = points(pf("map", bare, "--no-labels"));

    assertThat(points).allMatch(point -> point.predicted.isEmpty());
    assertThat(agreement(points, 1, point -> point.index % 3)).isGreaterThan(0.7);
    pf("map", bare, "--no-labels", PLAIN).failed(2, "pf+ needs labels");
  }

  @Test
  void aSampleIsAnnouncedAndKeepsTheIndicesOfTheFile() throws IOException {
    Path model = trained(classes("train.csv", 30), HYBRID);
    Path test = series("test.csv", 300, i -> i % 3, i -> "c" + i % 3, 0.2);
    Path page = folder.resolve("map.html");
    Run run = pf("map", model, test, "--sample=30", "--nearest=1", "--html", page);
    List<Point> points = points(run);
    List<Integer> indices = points.stream().map(Point::index).toList();

    assertThat(List.of(run.err(), Files.readString(page)))
        .allMatch(text -> text.contains("sample of 30 of the 300 series"));
    assertThat(indices)
        .hasSize(30)
        .isSorted()
        .doesNotHaveDuplicates()
        .anyMatch(index -> index > 200);
    for (Point point : points) {
      int nearest = Integer.parseInt(point.label);
      assertThat(nearest).isIn(indices).isNotEqualTo(point.index);
      assertThat(nearest % 3).isEqualTo(point.index % 3);
    }
  }

  @Test
  void thePageKeepsUsersTextAsText() throws Exception {
    List<String> labels = List.of("<script>x</script>", "=a&b'");
    Path data = series("a&b.csv", 20, i -> i % 2, i -> labels.get(i % 2), 0.2);
    Path groups =
        file(
            "groups.txt",
            IntStream.range(0, 20).mapToObj(i -> "<i>" + i / 4).toArray(String[]::new));
    Path page = folder.resolve("map.html");
    Run run = pf("map", data, "--groups", groups, PLAIN, LABEL, "--html", page).succeeded();
    String html = Files.readString(page);

    assertThat(run.out()).doesNotContain(",=a");
    assertThat(Pages.text(html))
        .contains(labels)
        .contains("<i>4", "Map of a&b.csv", "Group", "Error", "0 got a wrong label");
    assertThat(Pages.body(html).getElementsByTagName("script").getLength()).isZero();
    assertThat(Pages.body(html).getElementsByTagName("circle").getLength()).isEqualTo(20);
    assertThat(Pages.paths(html, "own line")).hasSizeGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 40})
  void fewOrEqualSeriesStillGetPlaces(int count) throws IOException {
    Path same = file("same.csv", Collections.nCopies(count, "low,1,1,0,1").toArray(String[]::new));
    assertThat(
            points(
                pf(
                    "map",
                    model(lowAndHigh()),
                    same,
                    "--nearest=2",
                    "--html",
                    folder.resolve("map.html"))))
        .hasSize(count)
        .allMatch(point -> point.x >= 0 && point.x <= 1 && point.y >= 0 && point.y <= 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pf+", "pf-hybrid", "pf2:class-weights=lone=3"})
  void anyForestMapsAClassThatSomeFoldsLack(String classifier) throws IOException {
    Path data =
        series("lone.csv", 25, i -> i == 7 ? 2 : i % 2, i -> i == 7 ? "lone" : "c" + i % 2, 0.2);
    List<Point> points = points(pf("map", data, LABEL, "--trees=5", "--classifier", classifier));
    assertThat(
            points.stream().filter(point -> !point.predicted.equals(point.label)).map(Point::index))
        .containsExactly(7);
  }

  @Test
  void wrongCallsAreNamed() throws IOException {
    Path data = lowAndHigh();
    Path model = model(data);
    pf("map", model).failed(2, "is a model");
    pf("map", model, data, "--trees=3").failed(2, "has its settings already");
    pf("map", model, data, "--html", "-").failed(2, "would both go to");
    pf("map", model, data, "--nearest=-1").failed(2, "--nearest must be");
    pf("map", file("one.csv", "a,1,2,3")).failed(1, "none is left to train on");
    pf("map", trained(data, "--classifier=nn-dtw"), data).failed(2, "needs a forest");
  }
}
