package org.proximityforest.study.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** File names made from what users call things, and read back from folders. */
public final class FileNames {
  private static final int LONGEST = 60;
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

  private FileNames() {}

  /**
   * Returns a name like the text that suits every file system, shell and CSV reader, and that
   * differs from the taken ones by more than case.
   */
  public static String safe(String text, Collection<String> taken) {
    String plain =
        Normalizer.normalize(text.replace("γ", "gamma"), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace('=', '-')
            .replaceAll("[^A-Za-z0-9+.-]+", "_")
            .replaceFirst("^[^A-Za-z0-9]+", "");
    String base = plain.substring(0, Math.min(plain.length(), LONGEST)).replaceFirst("[._]+$", "");
    if (base.isEmpty() || WINDOWS_DEVICE.matcher(base).matches()) {
      base = "x" + base;
    }
    String name = base;
    for (int copy = 2; taken.stream().anyMatch(name::equalsIgnoreCase); copy++) {
      name = base + "_" + copy;
    }
    return name;
  }

  static boolean isSafe(String name) {
    return name.matches("[A-Za-z0-9][A-Za-z0-9+._-]*");
  }

  static String of(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Returns what a folder holds, in order and without dot files; nothing if it is no folder. */
  public static List<Path> visibleEntries(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      // Paths have another order on Windows.
      return entries
          .filter(entry -> !of(entry).startsWith("."))
          .sorted(Comparator.comparing(FileNames::of))
          .toList();
    }
  }
}
