package org.proximityforest.study.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.proximityforest.data.DataException;
import org.proximityforest.internal.io.AtomicFiles;

/** The file that marks a results folder, and gives its format, noise and classifiers. */
record Manifest(double noise, List<Contender> classifiers) {
  static final String FILE = "study.tsv";

  private static final String MAGIC = "pf-results";
  private static final int VERSION = 1;

  static Manifest read(Path file) throws IOException {
    List<List<String>> rows =
        new String(Files.readAllBytes(file), UTF_8)
            .lines()
            .map(Splitter.on('\t')::splitToList)
            .toList();
    Integer version = Ints.tryParse(valueOf(rows, 0, MAGIC));
    if (version == null || version < 1) {
      throw damaged(file, 1);
    }
    if (version > VERSION) {
      throw new DataException(
          "%s has format %s, but this release reads up to %s; use a newer pf"
              .formatted(file, version, VERSION));
    }
    Double noise = Doubles.tryParse(valueOf(rows, 1, "noise"));
    if (noise == null) {
      throw damaged(file, 2);
    }
    List<Contender> classifiers = new ArrayList<>();
    for (int line = 2; line < rows.size(); line++) {
      List<String> row = rows.get(line);
      if (row.size() != 4 || !row.get(0).equals("classifier") || !FileNames.isSafe(row.get(1))) {
        throw damaged(file, line + 1);
      }
      classifiers.add(new Contender(row.get(1), row.get(2), row.get(3)));
    }
    return new Manifest(noise, classifiers);
  }

  private static String valueOf(List<List<String>> rows, int line, String key) {
    List<String> row = line < rows.size() ? rows.get(line) : List.of();
    return row.size() == 2 && row.get(0).equals(key) ? row.get(1) : "";
  }

  private static DataException damaged(Path file, int line) {
    return new DataException(
        file
            + ", line "
            + line
            + ": not as pf compare writes it; restore it or use another folder");
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder(MAGIC + "\t" + VERSION + "\nnoise\t" + noise + "\n");
    for (Contender c : classifiers) {
      text.append(String.join("\t", "classifier", c.folder(), c.name(), c.specification()));
      text.append('\n');
    }
    AtomicFiles.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
  }
}
