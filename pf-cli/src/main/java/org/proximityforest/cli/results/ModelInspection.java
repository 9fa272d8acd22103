package org.proximityforest.cli.results;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.proximityforest.cli.text.Formats;
import org.proximityforest.cli.text.Json;
import org.proximityforest.cli.text.TextTable;
import org.proximityforest.data.Shape;
import org.proximityforest.forest.ProximityForest;
import org.proximityforest.internal.settings.Gammas;
import org.proximityforest.internal.settings.Specification;
import org.proximityforest.model.Classifier;
import org.proximityforest.model.MeasureCount;
import org.proximityforest.model.TrainedModel;
import org.proximityforest.neighbour.NearestNeighbour;
import org.proximityforest.regression.RegressionForest;

/** The model half of {@code pf inspect}: how a model was made, and what it holds. */
public final class ModelInspection {
  private final TextTable facts = TextTable.ofFacts();
  private final Json json = new Json().put("kind", "model");
  private final TrainedModel model;
  private final List<MeasureCount> measures;

  public ModelInspection(TrainedModel model) {
    this.model = model;
    measures = model.measureCounts();
    facts.row(model instanceof Classifier ? "Classifier" : "Regression", model.name());
    json.put("classifier", model.name()).put("specification", model.specification());
    describeTrainingData(model);
    if (model instanceof ProximityForest forest) {
      count("Trees", forest.trees());
      count("Nodes", forest.nodes());
      count("Depth", forest.depth());
      count("Exemplars", forest.exemplars());
      ViewInspection.describe(forest, json);
    } else if (model instanceof NearestNeighbour neighbour) {
      NeighbourInspection.describe(neighbour, facts, json);
    } else if (model instanceof RegressionForest forest) {
      facts
          .row("Mean target", Formats.significant(forest.meanTarget(), 6))
          .row("Held-out RMSE", heldOutError(forest));
      json.put("task", "regression")
          .put("meanTarget", forest.meanTarget())
          .put("heldOutRmse", forest.heldOutRmse())
          .put("heldOutBy", ViewInspection.unit(forest.heldOutBy()));
    }
    String heading = "Settings";
    for (Map.Entry<String, String> setting :
        Specification.parse(model.specification()).settings().entrySet()) {
      facts.row(heading, "--" + setting.getKey() + " " + setting.getValue());
      heading = "";
    }
  }

  /** Returns a forest's error on what it held out, and what that was. */
  public static String heldOutError(RegressionForest forest) {
    return Double.isNaN(forest.heldOutRmse())
        ? "unknown, as nothing could be held out"
        : Formats.brief(forest.heldOutRmse())
            + ", on unseen "
            + ViewInspection.unit(forest.heldOutBy());
  }

  private void describeTrainingData(TrainedModel model) {
    Shape shape = model.trainingShape();
    facts
        .row("Trained on", Formats.count(model.trainingSize()) + " series")
        .row("Length", Formats.range(shape.minLength(), shape.maxLength()));
    json.put("trainSeries", model.trainingSize())
        .put("minLength", shape.minLength())
        .put("maxLength", shape.maxLength());
    if (model instanceof Classifier classifier) {
      facts.row("Classes", String.join(", ", classifier.classes()));
      json.put("classes", classifier.classes());
    }
    count("Channels", shape.channels());
    if (!model.channelNames().isEmpty()) {
      facts.row("Channel names", String.join(", ", model.channelNames()));
      json.put("channelNames", model.channelNames());
    }
    model
        .windowing()
        .ifPresent(
            windows -> {
              facts.row("Windows", windows.size() + " steps, one starting every " + windows.step());
              json.put("windowSize", windows.size()).put("windowStep", windows.step());
            });
  }

  private void count(String name, long value) {
    facts.row(name, Formats.count(value));
    json.put(name.toLowerCase(Locale.ROOT), value);
  }

  public void print(boolean asJson, PrintWriter out) throws IOException {
    if (asJson) {
      json.put("measures", measures.stream().map(ModelInspection::toJson).toList()).print(out);
      return;
    }
    facts.print(out);
    if (model instanceof NearestNeighbour neighbour) {
      NeighbourInspection.printTunings(neighbour, out);
    } else if (!measures.isEmpty()) {
      out.println();
      out.println("How often each measure was chosen, in all and with each gamma");
      measureTable(measures).print(out);
    }
    if (model instanceof ProximityForest forest) {
      ViewInspection.print(forest, out);
    }
  }

  static Json toJson(MeasureCount use) {
    return new Json()
        .put("measure", use.measure())
        .put("gamma", use.gamma().orElse(Double.NaN))
        .put("count", use.count());
  }

  static TextTable measureTable(List<MeasureCount> measures) {
    TreeSet<Double> gammas = new TreeSet<>();
    Map<String, List<MeasureCount>> byMeasure = new LinkedHashMap<>();
    for (MeasureCount use : measures) {
      use.gamma().ifPresent(gammas::add);
      byMeasure.computeIfAbsent(use.measure(), name -> new ArrayList<>()).add(use);
    }
    List<String> header = new ArrayList<>(List.of("Measure", "All"));
    gammas.forEach(gamma -> header.add(Gammas.format(gamma)));
    TextTable table = TextTable.withHeader(header);
    byMeasure.forEach(
        (name, uses) -> {
          Map<Double, String> cells = new HashMap<>();
          uses.forEach(
              use -> use.gamma().ifPresent(gamma -> cells.put(gamma, Formats.count(use.count()))));
          long all = uses.stream().mapToLong(MeasureCount::count).sum();
          List<String> row = new ArrayList<>(List.of(name, Formats.count(all)));
          gammas.forEach(gamma -> row.add(cells.getOrDefault(gamma, "-")));
          table.row(row);
        });
    return table;
  }
}
