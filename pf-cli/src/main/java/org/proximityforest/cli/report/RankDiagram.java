package org.proximityforest.cli.report;

import java.util.List;
import org.proximityforest.cli.charts.Label;
import org.proximityforest.cli.charts.Svg;
import org.proximityforest.cli.charts.Svg.Anchor;
import org.proximityforest.cli.text.Formats;

/** A critical-difference diagram as in the paper: the best mean rank is on the right. */
final class RankDiagram {
  private static final double AXIS_Y = 50;
  private static final double NAME_ROOM = 190;
  private static final double CLIQUE_STEP = 11;
  private static final double ROW = 20;
  private static final double OVERHANG = 14;

  private final Findings findings;
  private final List<Integer> ranking;
  private final List<List<Integer>> cliques;
  private final int bestTick;
  private final int worstTick;
  private final int onTheRight;
  private final double margin;
  private final double length;
  private final double firstRow;
  private final Svg svg;

  private RankDiagram(Findings findings) {
    this.findings = findings;
    ranking = findings.comparison().ranking();
    cliques = findings.comparison().cliques();
    // The axis spans only the ranks that occur, which would otherwise huddle in its middle.
    bestTick = (int) Math.max(1, Math.ceil(rank(ranking.get(0))) - 1);
    worstTick =
        (int) Math.min(ranking.size(), Math.floor(rank(ranking.get(ranking.size() - 1))) + 1);
    onTheRight = (ranking.size() + 1) / 2;
    margin = ranking.stream().mapToDouble(c -> label(c).width()).max().orElse(0) + OVERHANG + 12;
    length = Math.min(460, 220 + 30 * ranking.size());
    firstRow = AXIS_Y + CLIQUE_STEP * cliques.size() + ROW + 4;
    svg = new Svg(2 * margin + length, firstRow + ROW * onTheRight - 4);
  }

  static Svg draw(Findings findings) {
    RankDiagram diagram = new RankDiagram(findings);
    diagram.drawAxis();
    diagram.drawClassifiers();
    diagram.drawCliques();
    return diagram.svg;
  }

  private void drawAxis() {
    svg.text(margin + length / 2, 13, Anchor.MIDDLE, Svg.INK, Label.of("Mean rank (1 is best)"));
    svg.line(margin, AXIS_Y, margin + length, AXIS_Y, Svg.INK, 1);
    int labelEvery = (worstTick - bestTick) / 20 + 1;
    for (int rank = bestTick; rank <= worstTick; rank++) {
      svg.line(x(rank), AXIS_Y - 5, x(rank), AXIS_Y, Svg.INK, 1);
      if ((rank - bestTick) % labelEvery == 0) {
        svg.text(x(rank), AXIS_Y - 15, Anchor.MIDDLE, Svg.INK, Label.of(Integer.toString(rank)));
      }
    }
  }

  /** The outermost classifiers get the highest rows, so that no two lines cross. */
  private void drawClassifiers() {
    for (int place = 0; place < ranking.size(); place++) {
      int classifier = ranking.get(place);
      boolean right = place < onTheRight;
      double x = xOf(classifier);
      double y = firstRow + ROW * (right ? place : ranking.size() - 1 - place);
      double end = right ? margin + length + OVERHANG : margin - OVERHANG;
      svg.line(x, AXIS_Y, x, y, Svg.GREY, 1);
      svg.line(x, y, end, y, Svg.GREY, 1);
      Anchor anchor = right ? Anchor.START : Anchor.END;
      svg.text(end + (right ? 5 : -5), y, anchor, Svg.INK, label(classifier));
    }
  }

  private void drawCliques() {
    double y = AXIS_Y + 2;
    for (List<Integer> clique : cliques) {
      y += CLIQUE_STEP;
      svg.line(xOf(clique.get(0)), y, xOf(clique.get(clique.size() - 1)), y, Svg.BLUE, 2.5);
      for (int classifier : clique) {
        svg.dot(xOf(classifier), y, Svg.BLUE, List.of(label(classifier).whole()));
      }
    }
  }

  private Label label(int classifier) {
    String rank = Formats.decimal(rank(classifier), 2);
    return Label.fitted(findings.name(classifier), NAME_ROOM).followedBy(" (" + rank + ")");
  }

  private double rank(int classifier) {
    return findings.comparison().meanRank(classifier);
  }

  private double xOf(int classifier) {
    return x(rank(classifier));
  }

  private double x(double rank) {
    return margin + length * (worstTick - rank) / (worstTick - bestTick);
  }
}
