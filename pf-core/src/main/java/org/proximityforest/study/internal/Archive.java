package org.proximityforest.study.internal;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proximityforest.data.DataException;

/** Finds the {@code Name_TRAIN} and {@code Name_TEST} files of an archive. */
public final class Archive {
  private static final int DEPTH = 3;
  private static final List<String> FORMATS = List.of(".tsv", ".ts", ".txt", ".csv", ".arff", "");
  private static final Pattern FILE =
      Pattern.compile("(?is)(.+)_(TRAIN|TEST)(|\\.(?:tsv|ts|txt|csv|arff))(\\.gz)?");

  private record Half(Path file, String dataset, boolean isTrain, int format) {}

  private Archive() {}

  /** Returns the datasets by name, and refuses what is no archive. */
  public static Map<String, DatasetFiles> datasets(Path archive) throws IOException {
    if (!Files.isDirectory(archive)) {
      throw new DataException(
          archive + " is not a folder; give the folder that the archive was unpacked into");
    }
    Map<String, DatasetFiles> found = find(archive);
    if (found.isEmpty()) {
      throw new DataException(
          archive
              + " holds no dataset; expected files such as Coffee/Coffee_TRAIN.tsv and"
              + " Coffee/Coffee_TEST.tsv");
    }
    return found;
  }

  /**
   * Returns any datasets by name. Of several with one name the least deeply nested counts: the UCR
   * archive keeps altered copies of some in a folder of their own.
   */
  public static Map<String, DatasetFiles> find(Path archive) throws IOException {
    Map<String, DatasetFiles> found = new TreeMap<>();
    List<Path> level = List.of(archive);
    for (int depth = 0; depth < DEPTH; depth++) {
      List<Path> below = new ArrayList<>();
      for (Path folder : level) {
        List<Path> entries = FileNames.visibleEntries(folder);
        datasetsIn(folder, entries).forEach(found::putIfAbsent);
        entries.stream().filter(Files::isDirectory).filter(Files::isReadable).forEach(below::add);
      }
      level = below;
    }
    return found;
  }

  private static Map<String, DatasetFiles> datasetsIn(Path folder, List<Path> entries) {
    Map<String, List<Half>> halves = new TreeMap<>();
    for (Path file : entries) {
      Matcher name = FILE.matcher(FileNames.of(file));
      if (name.matches() && !Files.isDirectory(file)) {
        int format = FORMATS.indexOf(name.group(3).toLowerCase(Locale.ROOT));
        Half half = new Half(file, name.group(1), name.group(2).equalsIgnoreCase("TRAIN"), format);
        halves.computeIfAbsent(half.dataset(), dataset -> new ArrayList<>()).add(half);
      }
    }
    // The UEA archive repeats each channel of Name as NameDimension1, NameDimension2 and so on.
    List<String> names = List.copyOf(halves.keySet());
    halves.keySet().removeIf(name -> isChannelOfAny(name, names));
    Map<String, DatasetFiles> datasets = new TreeMap<>();
    halves.forEach((name, files) -> datasets.put(name, pair(folder, name, files)));
    return datasets;
  }

  private static boolean isChannelOfAny(String name, List<String> names) {
    String whole = name.replaceFirst("Dimension\\d+$", "");
    return !whole.equals(name) && names.contains(whole);
  }

  /** A half that is absent gets the name it should have, and is reported when it is read. */
  private static DatasetFiles pair(Path folder, String name, List<Half> halves) {
    String extension = FORMATS.get(halves.get(0).format());
    return new DatasetFiles(
        name,
        preferred(halves, true, folder.resolve(name + "_TRAIN" + extension)),
        preferred(halves, false, folder.resolve(name + "_TEST" + extension)));
  }

  private static String preferred(List<Half> halves, boolean train, Path expected) {
    return halves.stream()
        .filter(half -> half.isTrain() == train)
        .min(comparing(Half::format))
        .map(Half::file)
        .orElse(expected)
        .toString();
  }
}
