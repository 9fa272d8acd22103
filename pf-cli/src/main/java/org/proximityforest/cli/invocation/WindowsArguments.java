package org.proximityforest.cli.invocation;

import com.google.common.base.CharMatcher;
import java.io.File;
import java.util.ArrayList;
import java.util.List;

/**
 * Recovers the arguments that Java garbles on Windows. It turns each character outside the system's
 * code page into {@code ?}, and then takes that for a wildcard, which may match another file.
 */
public final class WindowsArguments {
  /** Where {@code pf.cmd} puts its command line. */
  private static final String VARIABLE = "PF_ARGUMENTS";

  private WindowsArguments() {}

  /** Returns the arguments as they were typed. */
  public static String[] recover(String[] args) {
    String line = File.separatorChar == '\\' ? System.getenv(VARIABLE) : null;
    return line == null || CharMatcher.ascii().matchesAllOf(line)
        ? args
        : split(line).toArray(String[]::new);
  }

  /** Splits as Windows programs do: backslashes are special only before a quotation mark. */
  static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    int backslashes = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"') {
        word.setLength(word.length() - (backslashes + 1) / 2);
        if (backslashes % 2 == 1) {
          word.append(c);
        } else if (quoted && line.startsWith("\"\"", i)) {
          word.append(line.charAt(++i));
        } else {
          quoted = !quoted;
        }
        begun = true;
      } else if (quoted || (c != ' ' && c != '\t')) {
        word.append(c);
        begun = true;
      } else if (begun) {
        words.add(word.toString());
        word.setLength(0);
        begun = false;
      }
      backslashes = c == '\\' ? backslashes + 1 : 0;
    }
    if (begun) {
      words.add(word.toString());
    }
    return words;
  }
}
