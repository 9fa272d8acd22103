package org.proximityforest.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.proximityforest.data.Series;
import org.proximityforest.data.SeriesReader;

/** The data half of {@code pf inspect}: how a file was understood, and what it holds. */
final class DataInspection {
  private DataInspection() {}

  /** Reads a file, or {@code -}, to its end and prints what it found. */
  static void print(DataOptions data, String file, boolean json, java.io.PrintWriter out)
      throws IOException {
    Map<String, Long> facts = new LinkedHashMap<>();
    try (SeriesReader reader = data.open(file)) {
      for (Series series = reader.next(); series != null; series = reader.next()) {
        facts.merge("series", 1L, Long::sum);
      }
    }
    out.println(json ? "{\"series\": " + facts.get("series") + "}" : facts);
  }
}
