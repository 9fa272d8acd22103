package org.proximityforest.data.internal.container;

import static org.proximityforest.data.internal.Quotes.quote;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Quotes;
import org.proximityforest.data.internal.plan.FilePattern;
import org.proximityforest.data.internal.reading.Planning;
import org.proximityforest.data.internal.reading.ReadOption;
import org.proximityforest.data.internal.reading.Remark;

/**
 * Picks the files of a folder or an archive that hold series, and names those that it leaves out.
 */
final class DataFileRules {
  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)(.*/)?(\\..*|__MACOSX/.*|~\\$.*|thumbs\\.db|desktop\\.ini|Icon\r|.*~|.*:Zone\\.Identifier)");
  private static final Pattern NOTES =
      Pattern.compile(
          "(?is)(.*/)?((readme|licen[cs]e|notice|changelog)[^/]*|meta/[^/]+|metadata(\\.\\w+)*)");
  private static final Pattern DATA =
      Pattern.compile(
          "(?is)(.*\\.(csv|tsv|txt|dat|data|log|ts|arff|npy|npz|xlsx|wav|mat|\\d+)|(.*/)?[^./]+)(\\.gz)?");
  private static final Pattern HALF = Pattern.compile("(?s).*_(TRAIN|TEST)(\\.\\w+)*");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int LONGEST_NUMBER = 20;

  /** In the order in which people count: 2 before 10. */
  final List<String> paths = new ArrayList<>();

  /** The pattern that picked them, if any, and what it made of each. */
  final @Nullable Matches matches;

  private final Planning planning;

  DataFileRules(Container container, Planning planning) throws IOException {
    this.planning = planning;
    List<String> visible = visible(container);
    matches = matches(visible);
    List<String> unmatched = new ArrayList<>();
    List<String> others = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (String path : visible) {
      (matches != null && !matches.has(path)
              ? unmatched
              : !(container.holdsOnlyData() || isData(path))
                  ? others
                  : container.size(path) == 0 ? empty : paths)
          .add(path);
    }
    if (paths.isEmpty()) {
      throw planning.fault(
          "this folder or archive has no data files, such as .csv, .tsv or .txt"
              + (empty.isEmpty() ? ForeignFiles.found(others) : "; " + quote(empty) + " is empty"));
    }
    if (paths.stream()
                .filter(path -> HALF.matcher(path).matches())
                .map(path -> path.contains("_TRAIN"))
                .distinct()
                .count()
            > 1
        && matches == null) {
      throw planning.fault(
          "this folder or archive holds training and test files; name one of them");
    }
    leaveOut(
        unmatched, "not matching " + (matches == null ? "" : quote(matches.pattern.toString())));
    leaveOut(others, "not data");
    leaveOut(empty, "empty");
  }

  /**
   * Applies the option's pattern or else, as far as it fits, the one that a model remembers. Null
   * means that there is none.
   */
  private @Nullable Matches matches(List<String> paths) {
    FilePattern given = planning.options.files;
    if (given != null) {
      Matches matches = Matches.within(given, paths);
      if (matches == null) {
        throw planning.fault(
            "no file matches `files="
                + given
                + "`"
                + (paths.isEmpty() ? "" : "; the paths are like " + quote(paths)));
      }
      planning.draft.honour(ReadOption.FILES);
      return matches;
    }
    // New recordings need not lie in the folders of classes.
    for (FilePattern pattern = planning.options.remembered.files();
        pattern != null;
        pattern = pattern.inner().orElse(null)) {
      Matches matches = Matches.within(pattern, paths);
      if (matches != null) {
        return matches;
      }
    }
    return null;
  }

  private List<String> visible(Container container) throws IOException {
    Map<String, String> byOrder = new TreeMap<>();
    int hidden = 0;
    for (String path : container.paths()) {
      if (!container.holdsOnlyData() && LITTER.matcher(path).matches()) {
        hidden++;
      } else if (!is(container, path, planning.options.labelsFile)
          && !is(container, path, planning.options.groupsFile)) {
        byOrder.put(
            DIGITS
                    .matcher(path)
                    .replaceAll(number -> Strings.padStart(number.group(), LONGEST_NUMBER, '0'))
                + "\0"
                + path,
            path);
      }
    }
    if (hidden > 0) {
      planning.leaveOut(hidden + (hidden == 1 ? " hidden file" : " hidden files"));
    }
    return List.copyOf(byOrder.values());
  }

  private static boolean is(Container container, String path, @Nullable Path file)
      throws IOException {
    return file != null && container.isFile(path, file);
  }

  private boolean isData(String path) {
    return (matches != null && matches.pattern.namesFile())
        || (!NOTES.matcher(path).matches()
            && (DATA.matcher(path).matches()
                || (matches != null && matches.pattern.namesEnding())));
  }

  private void leaveOut(List<String> unused, String reason) {
    if (!unused.isEmpty()) {
      String first = Quotes.listFirst(unused, 1, Quotes::quote);
      planning.leaveOut((unused.size() > 1 ? "the files " : "the file ") + first);
      // A model may be given files that are named otherwise, and those must not go missing in
      // silence.
      if (planning.isNew(Remark.FILES + " " + reason)
          || (planning.options.files == null && !reason.equals("not data"))) {
        planning.notice("left out, as " + reason + ": " + first);
      }
    }
  }
}
