package org.proximityforest.data.internal.container;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.proximityforest.data.internal.Remark;
import org.proximityforest.data.internal.Source;

/**
 * Picks the files of a folder or an archive that hold series, and names those that it leaves out.
 */
final class DataFiles {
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

  private final Source source;

  DataFiles(Container container, Source source) throws IOException {
    this.source = source;
    List<String> visible = visible(container);
    matches = Matches.find(visible, source);
    List<String> unmatched = new ArrayList<>();
    List<String> others = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (String path : visible) {
      (matches != null && !matches.has(path)
              ? unmatched
              : !isData(path) ? others : container.size(path) == 0 ? empty : paths)
          .add(path);
    }
    if (paths.isEmpty()) {
      throw source.fault(
          "this folder or archive has no data files, such as .csv, .tsv or .txt"
              + (empty.isEmpty()
                  ? ForeignFiles.found(others)
                  : "; " + Source.quote(empty) + " is empty"));
    }
    if (paths.stream()
                .filter(path -> HALF.matcher(path).matches())
                .map(path -> path.contains("_TRAIN"))
                .distinct()
                .count()
            > 1
        && matches == null) {
      throw source.fault("this folder or archive holds training and test files; name one of them");
    }
    leaveOut(
        unmatched,
        "not matching " + (matches == null ? "" : Source.quote(matches.pattern.toString())));
    leaveOut(others, "not data");
    leaveOut(empty, "empty");
  }

  private List<String> visible(Container container) throws IOException {
    Map<String, String> byOrder = new TreeMap<>();
    int hidden = 0;
    for (String path : container.paths()) {
      if (LITTER.matcher(path).matches()) {
        hidden++;
      } else if (!is(container, path, source.options.labelsFile)
          && !is(container, path, source.options.groupsFile)) {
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
      source.leaveOut(hidden + (hidden == 1 ? " hidden file" : " hidden files"));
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
      String first = Source.listFirst(unused, 1, Source::quote);
      source.leaveOut((unused.size() > 1 ? "the files " : "the file ") + first);
      // A model may be given files that are named otherwise, and those must not go missing in
      // silence.
      if (source.isNews(Remark.FILES + " " + reason)
          || (source.options.files == null && !reason.equals("not data"))) {
        source.notice("left out, as " + reason + ": " + first);
      }
    }
  }
}
