package org.proximityforest.study.internal;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.DataException;
import org.proximityforest.data.internal.formats.SideTables;
import org.proximityforest.data.internal.reading.ReadFault;
import org.proximityforest.data.internal.text.Row;

/** Reads the values of {@code --datasets}: names between commas, or {@code @FILE} with a list. */
public final class DatasetList {
  private DatasetList() {}

  public static List<String> parse(List<String> values) throws IOException {
    List<String> names = new ArrayList<>();
    for (String value : values) {
      String text = value.startsWith("@") ? read(Path.of(value.substring(1))) : value;
      List<String> listed =
          Splitter.onPattern("[,\r\n]").trimResults().omitEmptyStrings().splitToList(text);
      if (listed.isEmpty()) {
        throw new DataException("`datasets` '" + value + "' names no dataset");
      }
      names.addAll(listed);
    }
    return names;
  }

  private static String read(Path file) throws IOException {
    List<String> names = new ArrayList<>();
    try {
      for (Row row : SideTables.read(file, SideTables.sourceOf(file, null, null))) {
        for (int column = 0; column < row.size() && !row.cell(0).startsWith("#"); column++) {
          names.add(row.cell(column));
        }
      }
    } catch (ReadFault e) {
      throw new DataException(String.valueOf(e.getMessage()), e);
    }
    return String.join(",", names);
  }
}
