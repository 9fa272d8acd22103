package org.proximityforest.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.DataException;

/** Reads the values of {@code --datasets}: names between commas, or {@code @FILE} with a list. */
public final class DatasetList {
  private DatasetList() {}

  public static List<String> parse(List<String> values) throws IOException {
    List<String> names = new ArrayList<>();
    for (String value : values) {
      String text =
          value.startsWith("@")
              ? new String(Files.readAllBytes(Path.of(value.substring(1))), UTF_8)
                  .replace("\uFEFF", "")
                  .replaceAll("(?m)^#.*", "")
              : value;
      List<String> listed =
          Splitter.onPattern("[,\r\n]").trimResults().omitEmptyStrings().splitToList(text);
      if (listed.isEmpty()) {
        throw new DataException("`datasets` '" + value + "' names no dataset");
      }
      names.addAll(listed);
    }
    return names;
  }
}
