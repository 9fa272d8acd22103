package org.proximityforest.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.proximityforest.cli.Pages.body;
import static org.proximityforest.cli.Run.pf;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class ExplainCommandTest extends WithFiles {
  /** With one series in each class and one measure, every split is the same. */
  private Path peakAndFlat(String peakLabel) throws IOException {
    Path model = folder.resolve("model.pf");
    Path train = file("train.tsv", "flat\t3\t3\t3\t3", peakLabel + "\t0\t5\t0\t0");
    pf("train", train, "-o", model, "--trees=4", "--measures=dtw-full", "--gammas=2").succeeded();
    return model;
  }

  private Path queries() throws IOException {
    return file("test.tsv", "flat\t3\t3\t3\t2", "flat\t0\t0\t4\t0");
  }

  @Test
  void showsVotesExemplarsMeasuresAndAPath() throws IOException {
    assertThat(pf("explain", peakAndFlat("peak"), queries(), "--index=1", "--tree=3").out())
        .contains("predicted 'peak' with 100% of the votes of 4 trees; the file says 'flat'")
        .containsPattern("\npeak +1 +4 +4\n")
        .containsPattern("\ndtw-full +4 +4\n")
        .containsPattern("\ndtw-full gamma=2 +1 +peak +1 +0 +flat +28\n");
  }

  @Test
  void theJsonHasTheSameFacts() throws IOException {
    JsonObject json =
        pf("explain", peakAndFlat("peak"), queries(), "--index=1", "--tree=0", "--json").json();
    assertThat(json.remove("importance").getAsJsonArray().get(0).getAsJsonArray()).hasSize(4);
    assertThat(json.toString().replace('"', '\''))
        .isEqualTo(
            "{'index':1,'label':'flat','predicted':'peak','trees':4,"
                + "'votes':{'flat':0.0,'peak':1.0},"
                + "'exemplars':[{'row':1,'label':'peak','draws':4,'finalDraws':4}],"
                + "'measures':[{'measure':'dtw-full','gamma':2.0,'count':4}],"
                + "'path':{'tree':0,'splits':[{'measure':'dtw-full','parameters':{'gamma':2.0},"
                + "'channels':[0],'nearestRow':1,'exemplars':[{'row':0,'label':'flat',"
                + "'distance':28.0},{'row':1,'label':'peak','distance':1.0}]}],"
                + "'votes':{'flat':0.0,'peak':1.0}},'runnerUp':'flat',"
                + "'nearest':[{'row':1,'label':'peak'},{'row':0,'label':'flat'}]}");
  }

  @Test
  void leadsWithTheTenStepsInWhichTheClassesDiffer() throws Exception {
    Random random = new Random(0);
    String[] rows = new String[12];
    Arrays.setAll(
        rows,
        row ->
            IntStream.range(0, 80)
                .mapToObj(step -> random.nextDouble() + (step / 10 == 5 ? 3 * (row % 2) : 0))
                .map(String::valueOf)
                .collect(joining("\t", row % 2 == 0 ? "plain\t" : "raised\t", "")));
    Path model = model(file("planted.tsv", Arrays.copyOf(rows, 11)));
    Path query = file("query.tsv", rows[11]);

    JsonArray channels = pf("explain", model, query, "--json").json().getAsJsonArray("importance");
    assertThat(channels).hasSize(1);
    JsonArray steps = channels.get(0).getAsJsonArray();
    assertThat(steps).hasSize(80);
    assertThat(IntStream.range(0, 80).filter(step -> steps.get(step).getAsDouble() == 1))
        .isNotEmpty()
        .allMatch(step -> step / 10 == 5);
    assertThat(pf("explain", model, query).out())
        .containsPattern("rather than 'plain'\n.*\nsteps (49|5.) to (5.|60) +1.00\n");
    String html = pf("explain", model, query, "--html", "-").succeeded().out();
    assertThat(Pages.text(html))
        .containsSubsequence("Where it matters", "Predicted class 'raised'", "Runner-up 'plain'");
    assertThat(Pages.extents(html, "shade").get(9)[0]).isBetween(50 / 80.0, 59 / 80.0);
  }

  @Test
  void thePageJoinsThePeaksAndKeepsLabelsAsText() throws Exception {
    String label = "</b><script>alert(1)</script>&amp;";
    Path page = folder.resolve("page.html");
    pf("explain", peakAndFlat(label), queries(), "--index=1", "-o", page).succeeded();
    String html = Files.readString(page);
    Document body = body(html);

    assertThat(html).doesNotContain("<script", "src=", "href=", "url(");
    assertThat(body.getDocumentElement().getTextContent()).contains("Row 1, label '" + label + "'");
    NodeList curves = body.getElementsByTagName("polyline");
    String peak = ((Element) curves.item(0)).getAttribute("points").split(" ", -1)[2];
    String otherPeak = ((Element) curves.item(1)).getAttribute("points").split(" ", -1)[1];
    assertThat(html)
        .contains(
            "<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\""
                .formatted((Object[]) (peak + "," + otherPeak).split(",", -1)));
  }

  @Test
  void aPageCanShowSingleValuesAndAForestWithoutSplits() throws Exception {
    Path one = file("one.tsv", "a\t1");
    String html = pf("explain", model(file("two.tsv", "a\t1", "b\t2")), one, "-o", "-").out();
    assertThat(body(html).getElementsByTagName("circle").getLength()).isEqualTo(2);
    html = pf("explain", model(one), one, "--tree=0", "-o", "-").succeeded().out();
    assertThat(html).contains("Predicted &apos;a&apos;").doesNotContain("Where it matters");
  }

  @Test
  void aLongSeriesKeepsItsSpikeAndItsScale() throws Exception {
    String flat = "\t1000000000".repeat(3000);
    String spiked = "spiked" + flat + "\t1000000001" + flat;
    Path model = folder.resolve("model.pf");
    Path train = file("train.tsv", spiked, "flat" + flat + flat);
    pf("train", train, "-o", model, "--trees=1", "--candidates=1", "--measures=sqed").succeeded();
    String html = pf("explain", model, train, "--index=0", "-o", "-").succeeded().out();

    String[] points =
        ((Element) body(html).getElementsByTagName("polyline").item(0))
            .getAttribute("points")
            .split(" ", -1);
    assertThat(points).hasSizeLessThan(1001);
    assertThat(Arrays.stream(points).map(point -> point.split(",", -1)[1]).distinct()).hasSize(2);
    assertThat(html).contains(">1000000000<", ">1000000001<", "<line ");
  }

  @Test
  void onlyAForestCanBeExplained() throws IOException {
    Path model = folder.resolve("nn.pf");
    Path train = lowAndHigh();
    pf("train", train, "-o", model, "--classifier=nn-ed").succeeded();
    pf("explain", model, train, "--index=0").failed(2, "needs a forest", "nn-ed");
    pf("suspects", train, "--classifier=nn-ed").failed(2, "needs a forest", "nn-ed");
    pf("train", train, "-o", model, "--resume", model).failed(2, "needs a forest", "nn-ed");
  }

  @Test
  void aWrongCallSaysWhatIsPossible() throws IOException {
    Path model = peakAndFlat("peak");
    Path queries = queries();
    pf("explain", model, queries).failed(2, "several series", "--index");
    pf("explain", model, queries, "--index=2").failed(2, "from 0 to 1");
    pf("explain", model, queries, "--index=-1").failed(2, "at least 0");
    pf("explain", model, queries, "--index=0", "--tree=4").failed(2, "from 0 to 3");
    pf("explain", model, queries, "--index=0", "-o", model).failed(2, "would overwrite");
    pf("explain", model, queries, "--index=0", "--json", "-o", "-").failed(2, "standard output");
    pf("explain", model, file("huge.tsv", "flat\t1\t1\t1\t1", "flat\t1\t1e300\t1\t1"), "--index=1")
        .failed(1, "series 1 (counting from 0)", "overflow");
  }
}
