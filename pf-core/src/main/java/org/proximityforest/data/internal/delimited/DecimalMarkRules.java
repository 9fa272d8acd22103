package org.proximityforest.data.internal.delimited;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.List;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.text.Numbers;
import org.proximityforest.data.internal.text.Row;

/** Tells whether a table writes one and a half as {@code 1.5} or as {@code 1,5}. */
final class DecimalMarkRules {
  private static final int ENOUGH_EVIDENCE = 50;

  private DecimalMarkRules() {}

  static Numbers detect(List<Row> sample, char delimiter, Planning planning) {
    if (planning.options.decimalMark != null) {
      return planning.options.decimalMark == ',' ? Numbers.COMMA : Numbers.POINT;
    }
    int points = 0;
    int commas = 0;
    ReadFault doubt = null;
    for (Row row : sample) {
      int cells = row.contains('.') || row.contains(',') ? row.size() : 0;
      for (int column = 0; column < cells && points + commas < ENOUGH_EVIDENCE; column++) {
        String cell = row.cell(column);
        boolean hasComma = cell.indexOf(',') >= 0;
        if (!hasComma && cell.indexOf('.') < 0) {
          continue;
        }
        boolean withPoint = Numbers.isNumber(row.parse(column, Numbers.POINT));
        // Points between thousands need a country whose CSV files have semicolons or tabs.
        boolean withComma =
            (hasComma || (delimiter != ',' && cell.length() - cell.lastIndexOf('.') == 4))
                && Numbers.isNumber(row.parse(column, Numbers.COMMA));
        points += withPoint && !withComma ? 1 : 0;
        commas += withComma && !withPoint ? 1 : 0;
        if (withPoint && withComma && doubt == null && (hasComma || delimiter == ';')) {
          doubt =
              planning.fault(
                  row.line,
                  "the mark in "
                      + quote(cell)
                      + " may set off decimals or thousands; say which mark is the decimal one"
                      + " with `decimalMark=point` or `decimalMark=comma`");
        }
      }
    }
    if (points + commas > 0) {
      return commas > points ? Numbers.COMMA : Numbers.POINT;
    }
    Character remembered = planning.options.remembered.syntax().decimalMark();
    if (doubt != null && remembered != null) {
      return remembered == ',' ? Numbers.COMMA : Numbers.POINT;
    }
    if (doubt != null) {
      throw doubt;
    }
    return Numbers.PLAIN;
  }
}
