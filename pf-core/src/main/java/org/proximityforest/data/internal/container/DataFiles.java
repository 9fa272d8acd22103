package org.proximityforest.data.internal.container;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.data.internal.Source;

/**
 * Picks the files of a folder or an archive that hold series, and tells their labels from their
 * subfolders.
 */
final class DataFiles {
  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)(.*/)?(\\..*|__MACOSX/.*|~\\$.*|thumbs\\.db|desktop\\.ini|Icon\r|.*~|.*:Zone\\.Identifier)");
  private static final Pattern NOTES =
      Pattern.compile("(?is)(.*/)?(readme|licen[cs]e|notice|changelog)[^/]*");
  private static final Pattern DATA =
      Pattern.compile(
          "(?is)(.*\\.(csv|tsv|txt|dat|data|log|ts|arff|npy|npz|xlsx|\\d+)|(.*/)?[^./]+)(\\.gz)?");
  private static final Pattern HALF = Pattern.compile("(?s).*_(TRAIN|TEST)(\\.\\w+)*");
  private static final Pattern SPLIT =
      Pattern.compile("(?i)(train(ing)?|test(ing)?|val(id(ation)?)?)([ _-]?(set|data))?");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int LONGEST_NUMBER = 20;

  /** In the order in which people count: 2 before 10. */
  final List<String> paths = new ArrayList<>();

  /** The folders around all files, which say nothing of any. */
  private String wrapper = "";

  private boolean labelled;

  DataFiles(Container container, Source source) throws IOException {
    List<String> others = new ArrayList<>();
    for (String path : container.paths()) {
      if (LITTER.matcher(path).matches()
          || is(container, path, source.options.labelsFile())
          || is(container, path, source.options.groupsFile())) {
        continue;
      }
      (DATA.matcher(path).matches() && !NOTES.matcher(path).matches() ? paths : others).add(path);
    }
    Map<String, String> keys = new HashMap<>();
    paths.forEach(
        path ->
            keys.put(
                path,
                DIGITS
                        .matcher(path)
                        .replaceAll(number -> Strings.padStart(number.group(), LONGEST_NUMBER, '0'))
                    + "\0"
                    + path));
    paths.sort(Comparator.comparing(path -> keys.getOrDefault(path, "")));
    if (paths.isEmpty()) {
      throw source.fault("this folder or archive has no data files, such as .csv, .tsv or .txt");
    }
    if (paths.stream().filter(path -> HALF.matcher(path).matches()).count() > 1) {
      throw source.fault("this folder or archive holds training and test files; name one of them");
    }
    if (!others.isEmpty()) {
      source.notice(
          "left out, as not data: "
              + Source.quote(Collections.min(others))
              + (others.size() > 1 ? " and " + (others.size() - 1) + " more" : ""));
    }
    findSubfolders(source);
  }

  private static boolean is(Container container, String path, @Nullable Path file)
      throws IOException {
    return file != null && container.isFile(path, file);
  }

  private void findSubfolders(Source source) {
    String only = "";
    for (String top = subfolder(paths.get(0));
        !top.isEmpty() && allAreIn(wrapper + top + "/");
        top = subfolder(paths.get(0))) {
      only = top;
      wrapper += top + "/";
    }
    labelled = paths.stream().anyMatch(path -> !subfolder(path).isEmpty());
    // A single subfolder is a class only if a model knows it.
    if (!labelled && source.options.expectedClasses().contains(Labels.canonical(only))) {
      wrapper = wrapper.substring(0, wrapper.length() - only.length() - 1);
      labelled = true;
    }
    if (source.forDataset
        && source.options.labelsFile() == null
        && paths.stream()
                .map(this::subfolder)
                .distinct()
                .filter(name -> SPLIT.matcher(name).matches())
                .count()
            > 1) {
      throw source.fault(
          "its subfolders are for training and testing, not classes; name one of them");
    }
  }

  private boolean allAreIn(String folder) {
    return paths.stream().allMatch(path -> path.startsWith(folder));
  }

  boolean haveLabels() {
    return labelled;
  }

  /** Returns the outermost subfolder that does not hold all files, or "". */
  String subfolder(String path) {
    int end = path.indexOf('/', wrapper.length());
    return end < 0 ? "" : path.substring(wrapper.length(), end);
  }
}
