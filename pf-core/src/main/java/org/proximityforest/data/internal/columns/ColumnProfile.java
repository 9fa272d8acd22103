package org.proximityforest.data.internal.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.plan.ColumnPlan;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** What one column holds in the first rows of a table. */
public final class ColumnProfile {
  /** Fewer rows than this repeat or differ by chance. */
  public static final int TELLING_ROWS = 6;

  private static final double SMALLEST_CLOCK = 1e9;

  private final Map<String, Integer> cells = new HashMap<>();
  private final int rows;
  private int words;
  private int numbers;
  private int fractions;
  private boolean counter = true;
  private int rises;
  private int falls;
  private double first = Double.NaN;

  public ColumnProfile(List<Row> sample, int column, Numbers style) {
    rows = sample.size();
    double previous = 0;
    for (Row row : sample) {
      int at = column == ColumnPlan.ROW_END ? row.width() - 1 : column;
      double value = row.parse(at, style);
      String cell = row.cell(at);
      counter &= cells.isEmpty() || value == previous + 1;
      rises += !cells.isEmpty() && value > previous ? 1 : 0;
      falls += !cells.isEmpty() && value < previous ? 1 : 0;
      first = cells.isEmpty() ? value : first;
      previous = value;
      cells.put(cell, cells.getOrDefault(cell, 0) + 1);
      if (Numbers.isNumber(value)) {
        numbers++;
        fractions += value == Math.rint(value) ? 0 : 1;
      } else if (value == Numbers.TEXT) {
        words++;
      }
    }
  }

  public int distinct() {
    return cells.size();
  }

  public boolean contains(String cell) {
    return cells.containsKey(cell);
  }

  public boolean hasText() {
    return words > 0;
  }

  public boolean hasNumbers() {
    return numbers > 0;
  }

  public boolean hasFractions() {
    return fractions > 0;
  }

  public boolean isText() {
    return words > numbers;
  }

  public boolean isBlank() {
    return words + numbers == 0;
  }

  /** Returns whether it is mostly filled, and only with what could name a class. */
  public boolean isDiscrete() {
    return fractions == 0 && 2 * (words + numbers) > rows;
  }

  public boolean isUnique() {
    return distinct() == rows;
  }

  /** Returns whether its cells come back as often as classes do. */
  public boolean repeats() {
    return 3 * distinct() <= 2 * rows;
  }

  /** Returns whether it holds measurements, as a regression's target does. */
  public boolean measures() {
    return hasFractions() && !isText() && !repeats();
  }

  /** Returns whether each number is one more than the one above. */
  public boolean isCounter() {
    return counter && numbers == rows && fractions == 0;
  }

  /** Returns whether it rises all the way down or falls all the way, as times or wavelengths do. */
  public boolean isAxis() {
    return rows > 2 && numbers == rows && Math.max(rises, falls) == rows - 1;
  }

  /** Returns whether it mostly rises, and is as large as a clock's count of seconds is. */
  public boolean isClock() {
    return rows >= TELLING_ROWS
        && numbers == rows
        && first >= SMALLEST_CLOCK
        && 4 * rises > 3 * rows;
  }

  /** Returns whether it is discrete in a way that a neighbouring time step would be too. */
  public boolean standsApartFrom(ColumnProfile neighbour) {
    return isDiscrete()
        && (hasText()
            || neighbour.hasFractions()
            || (repeats() && neighbour.distinct() > 2 * distinct()));
  }

  /** Returns whether most of its cells name one of the classes. */
  public boolean holdsLabelsOf(Set<String> classes) {
    int known = 0;
    for (Map.Entry<String, Integer> cell : cells.entrySet()) {
      known += classes.contains(Labels.canonical(cell.getKey())) ? cell.getValue() : 0;
    }
    return 4 * known > 3 * rows;
  }

  /** Returns whether it runs on as time does, allowing for ties and a few fresh starts. */
  public boolean seldomFalls() {
    return 4 * falls <= rises;
  }
}
