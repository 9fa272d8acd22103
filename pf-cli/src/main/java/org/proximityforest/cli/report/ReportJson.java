package org.proximityforest.cli.report;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.proximityforest.cli.text.Json;
import org.proximityforest.study.internal.Column;
import org.proximityforest.study.internal.Summary;
import org.proximityforest.study.internal.statistics.Comparison;
import org.proximityforest.study.internal.statistics.Duel;

/** A report as one JSON object. */
final class ReportJson {
  private final Findings findings;

  private ReportJson(Findings findings) {
    this.findings = findings;
  }

  static Json of(Findings findings) {
    ReportJson parts = new ReportJson(findings);
    Summary summary = findings.summary();
    return new Json()
        .put("noise", summary.noise())
        .put(
            "classifiers", IntStream.range(0, findings.size()).mapToObj(parts::classifier).toList())
        .put("datasets", summary.datasets().stream().map(parts::dataset).toList())
        .put("pairs", findings.comparison().duels().stream().map(parts::pair).toList())
        .put("verdict", findings.verdict())
        .put("warnings", summary.notes());
  }

  private Json classifier(int position) {
    Comparison comparison = findings.comparison();
    return new Json()
        .put("name", findings.name(position))
        .put("origin", findings.column(position).origin())
        .put("meanAccuracy", comparison.mean(position))
        .put("meanRank", comparison.meanRank(position))
        .put("bestOn", comparison.timesBest(position))
        .put("trainSeconds", findings.trainSeconds(position))
        .put("testSeconds", findings.testSeconds(position));
  }

  private Json dataset(String name) {
    List<Column> columns = findings.summary().columns();
    return new Json()
        .put("name", name)
        .put("resamples", findings.summary().resampleIds().getOrDefault(name, Set.of()).size())
        .put("accuracies", Lists.transform(columns, column -> column.accuracy(name)))
        .put("deviations", Lists.transform(columns, column -> column.deviation(name)));
  }

  private Json pair(Duel duel) {
    return new Json()
        .put("first", findings.name(duel.first()))
        .put("second", findings.name(duel.second()))
        .put("wins", duel.test().wins())
        .put("ties", duel.test().ties())
        .put("losses", duel.test().losses())
        .put("p", duel.test().p())
        .put("holmP", duel.holmP())
        .put("significant", duel.isSignificant());
  }
}
