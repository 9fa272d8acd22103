package org.proximityforest.cli.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.proximityforest.cli.charts.Label;
import org.proximityforest.cli.charts.Scale;
import org.proximityforest.cli.charts.Svg;
import org.proximityforest.cli.charts.Svg.Anchor;
import org.proximityforest.cli.text.Formats;

/** Mean accuracy against total time. The names stand in a column beside it, each with a pointer. */
final class TimePlot {
  private static final double WIDTH = 420;
  private static final double TOP = 16;
  private static final double ROW = 18;
  private static final double POINTER = 26;
  private static final double NAME_ROOM = 260;
  private static final double ACCURACY_MARGIN = 0.002;
  // Times are stored in whole milliseconds, and a logarithmic axis has no zero.
  private static final double SHORTEST_SECONDS = 0.001;

  private record Entry(Label name, double accuracy, double seconds) {}

  private TimePlot() {}

  static Svg draw(Findings findings) {
    List<Entry> entries =
        IntStream.range(0, findings.size())
            .filter(classifier -> findings.column(classifier).isMeasured())
            .mapToObj(classifier -> entry(findings, classifier))
            .sorted(Comparator.comparingDouble(Entry::accuracy).reversed())
            .toList();
    DoubleSummaryStatistics seconds =
        entries.stream().mapToDouble(Entry::seconds).summaryStatistics();
    DoubleSummaryStatistics accuracy =
        entries.stream().mapToDouble(Entry::accuracy).summaryStatistics();
    Scale across = Scale.logarithmic(seconds.getMin(), seconds.getMax());
    double low = Math.max(0, accuracy.getMin() - ACCURACY_MARGIN);
    double high = Math.min(1, accuracy.getMax() + ACCURACY_MARGIN);
    Scale up = Scale.linear(low, high, 0.001);

    double height = Math.max(260, ROW * entries.size());
    double names = entries.stream().mapToDouble(entry -> entry.name().width()).max().orElse(0);
    Svg svg =
        new Svg(Plot.LEFT_AXIS + WIDTH + POINTER + names + 12, TOP + height + Plot.BOTTOM_AXIS);
    Plot plot = new Plot(svg, Plot.LEFT_AXIS, TOP, WIDTH, height);
    plot.bottomAxis(across, Label.of("Processor seconds to train and test (logarithmic)"));
    plot.leftAxis(up, Label.of("Mean accuracy"));
    plot.edges();
    drawEntries(plot, across, up, entries);
    return svg;
  }

  private static void drawEntries(Plot plot, Scale across, Scale up, List<Entry> entries) {
    Svg svg = plot.svg();
    double row = plot.top() - ROW;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      double y = plot.y(up, entry.accuracy());
      double lowest = plot.bottom() - ROW * (entries.size() - 1 - i);
      row = Math.min(lowest, Math.max(y, row + ROW));
      svg.line(plot.x(across, entry.seconds()), y, plot.right(), y, Svg.GREY, 0.5);
      svg.line(plot.right(), y, plot.right() + POINTER - 4, row, Svg.GREY, 0.5);
      svg.text(plot.right() + POINTER, row, Anchor.START, Svg.INK, entry.name());
    }
    for (Entry entry : entries) {
      String hover = entry.name().whole() + ": " + Formats.share(entry.accuracy());
      svg.dot(
          plot.x(across, entry.seconds()), plot.y(up, entry.accuracy()), Svg.BLUE, List.of(hover));
    }
  }

  private static Entry entry(Findings findings, int classifier) {
    double seconds = findings.trainSeconds(classifier) + findings.testSeconds(classifier);
    return new Entry(
        Label.fitted(findings.name(classifier), NAME_ROOM)
            .followedBy(" (" + Formats.seconds(seconds) + ")"),
        findings.comparison().mean(classifier),
        Math.max(SHORTEST_SECONDS, seconds));
  }
}
