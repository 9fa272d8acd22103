package org.proximityforest.data.internal.container;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Names the files of a folder that no reader takes, by their endings. */
final class ForeignFiles {
  private static final Map<String, String> KINDS =
      Map.of(
          "json|jsonl|ndjson", "JSON files; export them as CSV",
          "parquet|pq", "Parquet files; export them as CSV",
          "edf|bdf", "EDF files; export them as CSV",
          "h5|hdf5|hdf|nc", "HDF5 or NetCDF files; export them as CSV",
          "pkl|pickle|pt", "Python pickles; export them as CSV or .npz",
          "xls|ods", "workbooks of another kind; save them as .xlsx or CSV",
          "mp3|flac|ogg|m4a|aiff?", "sound of another kind; convert it to WAV",
          "zip|tar|tgz|7z|rar|bz2|xz", "archives; unpack them");

  private ForeignFiles() {}

  /** Returns what to add to the refusal of a folder that has only these. */
  static String found(List<String> paths) {
    Map<String, List<String>> byEnding =
        paths.stream()
            .collect(
                Collectors.groupingBy(ForeignFiles::ending, TreeMap::new, Collectors.toList()));
    return byEnding.entrySet().stream()
        .max(Comparator.comparingInt(entry -> entry.getValue().size()))
        .map(
            most ->
                ". It holds "
                    + quote(most.getValue())
                    + KINDS.entrySet().stream()
                        .filter(kind -> most.getKey().matches(kind.getKey()))
                        .map(kind -> ", which are " + kind.getValue())
                        .findFirst()
                        .orElse(
                            "; to read such files as text, pass `files=**/*."
                                + most.getKey()
                                + "`"))
        .orElse("");
  }

  private static String ending(String path) {
    String plain = path.replaceFirst("\\.gz$", "");
    return plain.substring(plain.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
