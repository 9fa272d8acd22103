package org.proximityforest.data.internal.listings;

import static org.proximityforest.data.internal.plan.ColumnPlan.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.proximityforest.data.internal.text.Row;

/** The names by which a table may mean the files of a folder. */
final class FileIds {
  private final Set<String> paths = new HashSet<>();
  private final Set<String> keys = new HashSet<>();
  private final int files;

  FileIds(List<String> dataFiles) {
    files = dataFiles.size();
    for (String path : dataFiles) {
      List<String> names = Ids.ofFile(path).stream().map(Ids::key).toList();
      paths.addAll(names.subList(0, 2));
      keys.addAll(names);
    }
  }

  /** Returns the key of an id, without any folders around the data that it starts with. */
  String key(String id) {
    String key = Ids.key(id);
    for (int slash = key.indexOf('/');
        slash >= 0 && !keys.contains(key);
        slash = key.indexOf('/', slash + 1)) {
      if (paths.contains(key.substring(slash + 1))) {
        return key.substring(slash + 1);
      }
    }
    return key;
  }

  /** Returns the one column that names most of the files, or {@code NONE}. */
  int column(List<Row> rows, int width) {
    int[] naming =
        IntStream.range(0, width)
            .filter(
                column ->
                    2
                            * rows.stream()
                                .map(row -> key(row.cell(column)))
                                .filter(keys::contains)
                                .distinct()
                                .count()
                        > files)
            .toArray();
    return naming.length == 1 ? naming[0] : NONE;
  }
}
