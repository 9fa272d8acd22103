package org.proximityforest.data.internal.container;

import com.google.common.base.Strings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.proximityforest.data.internal.Labels;

/**
 * The outermost subfolders that tell files apart, whose names are labels unless something else is.
 */
final class Subfolders {
  private static final Pattern SPLIT =
      Pattern.compile("(?i)(train(ing)?|test(ing)?|val(id(ation)?)?)([ _-]?(set|data))?");
  static final Pattern PERSON =
      Pattern.compile(
          "(?i)(person|subj(ect)?|participant|patient|user|volunteer|proband)[ _-]?(\\d+|\\w)|(sub|s|p|u)[ _-]?\\d+");

  /** The folders around all files, which say nothing of any. */
  final String wrapper;

  final Set<String> names = new LinkedHashSet<>();

  Subfolders(List<String> paths, List<String> knownClasses) {
    String common = around(paths);
    int innermost = common.lastIndexOf('/', common.length() - 2) + 1;
    boolean flat = paths.stream().allMatch(path -> path.indexOf('/', common.length()) < 0);
    // A single subfolder is a class only if a model knows it.
    boolean known =
        flat
            && !common.isEmpty()
            && knownClasses.contains(
                Labels.canonical(common.substring(innermost, common.length() - 1)));
    wrapper = known ? common.substring(0, innermost) : common;
    paths.stream().map(this::of).filter(name -> !name.isEmpty()).forEach(names::add);
  }

  /** Returns the folders that hold all the paths, with a slash after each. */
  static String around(List<String> paths) {
    String common = paths.stream().reduce(Strings::commonPrefix).orElse("");
    return common.substring(0, common.lastIndexOf('/') + 1);
  }

  /** Returns that of a path, or "". */
  String of(String path) {
    int end = path.indexOf('/', wrapper.length());
    return end < 0 ? "" : path.substring(wrapper.length(), end);
  }

  boolean areSplits() {
    return names.stream().filter(name -> SPLIT.matcher(name).matches()).count() > 1;
  }

  boolean arePeople() {
    return !names.isEmpty() && names.stream().allMatch(name -> PERSON.matcher(name).matches());
  }
}
