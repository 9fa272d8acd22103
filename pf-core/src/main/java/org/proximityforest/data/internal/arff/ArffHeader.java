package org.proximityforest.data.internal.arff;

import static org.proximityforest.data.internal.Quotes.quote;
import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.proximityforest.data.internal.reading.Limits;
import org.proximityforest.data.internal.reading.Source;
import org.proximityforest.data.internal.text.Line;
import org.proximityforest.data.internal.text.Lines;
import org.proximityforest.data.internal.text.Row;
import org.proximityforest.data.internal.text.Tag;

/** The attributes that an ARFF file declares. */
final class ArffHeader {
  /** The attributes that hold text: nominal ones, strings and dates. */
  final BitSet textual = new BitSet();

  /** The attributes that hold dates, which are no labels. */
  final BitSet dates = new BitSet();

  /** The values that each nominal attribute may take, in their order. */
  final Map<Integer, Set<String>> nominal = new HashMap<>();

  /** The attribute that holds all the channels, if there is one. */
  int relational = NONE;

  private final List<String> names = new ArrayList<>();
  private final Source source;
  private boolean insideRelational;

  ArffHeader(Lines lines, Source source) throws IOException {
    this.source = source;
    while (true) {
      Line line = Tag.nextLine(lines, source);
      Tag tag = Tag.of(line);
      switch (tag.name()) {
        case "attribute" -> readAttribute(line.number(), tag.rest());
        case "end" -> insideRelational = false;
        case "frequency", "horizon" ->
            throw source.fault(
                line.number(), "this is forecasting data (.tsf); a classifier needs class labels");
        case "data" -> {
          if (names.isEmpty() || insideRelational) {
            throw source.fault(line.number(), "an @attribute or @end line is missing above @data");
          }
          return;
        }
        default -> {
          // @relation only names the data.
        }
      }
    }
  }

  int width() {
    return names.size();
  }

  Row names() {
    return Row.of(0, names, source);
  }

  private void readAttribute(long line, String declaration) {
    if (insideRelational) {
      return;
    }
    if (names.size() == Limits.COLUMNS) {
      throw Limits.tooLong(source, line);
    }
    ArffCells words = new ArffCells(line, declaration, source);
    String name = words.next(" \t{");
    int column = names.size();
    names.add(name.substring(0, Math.min(name.length(), Limits.LABEL_CHARACTERS)));
    if (words.rest().startsWith("{")) {
      textual.set(column);
      nominal.put(column, readValues(line, words.rest()));
      return;
    }
    String type = words.next(" \t[").toLowerCase(Locale.ROOT);
    switch (type) {
      case "numeric", "real", "integer" -> {}
      case "string", "date" -> {
        textual.set(column);
        dates.set(column, type.equals("date"));
      }
      case "relational" -> {
        if (relational != NONE) {
          throw source.fault(line, "only one relational attribute can hold the channels");
        }
        relational = column;
        insideRelational = true;
      }
      default -> throw source.fault(line, quote(type) + " is not a type of attribute");
    }
  }

  private Set<String> readValues(long line, String list) {
    int close = list.lastIndexOf('}');
    if (close < 0) {
      throw source.fault(line, "the list of values has no closing brace");
    }
    Row cells = ArffCells.split(line, list.substring(1, close), source);
    Set<String> values = new LinkedHashSet<>();
    for (int i = 0; i < cells.size(); i++) {
      values.add(cells.cell(i));
    }
    return values;
  }
}
