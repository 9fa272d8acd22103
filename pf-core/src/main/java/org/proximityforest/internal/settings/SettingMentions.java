package org.proximityforest.internal.settings;

import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The library's messages name a setting in backticks, as in {@code `labelColumn`} or {@code
 * `normalize=z`}. A command line turns those into its flags.
 */
public final class SettingMentions {
  /** Other words in backticks come from a user's file, and stay as they are. */
  private static final Set<String> NAMES =
      Set.of(
          "noLabels",
          "labelColumn",
          "idColumn",
          "timeColumn",
          "channelColumn",
          "ignoreColumns",
          "layout",
          "header",
          "skipLines",
          "delimiter",
          "decimalMark",
          "encoding",
          "windowSize",
          "windowStep",
          "labels",
          "groups",
          "groupColumn",
          "part",
          "smooth",
          "calibration",
          "files",
          "axes",
          "valueColumns",
          "interleaved",
          "blocks",
          "blankLines",
          "maxGap",
          "dateOrder",
          "ignoreLabels",
          "regression",
          "windowTarget",
          "interval",
          "class-weights",
          "folds",
          "trees",
          "candidates",
          "measures",
          "gammas",
          "sample-fraction",
          "grid",
          "seed",
          "normalize",
          "lengths",
          "missing",
          "spectrogram",
          "view-sample",
          "shard-size",
          "classifiers",
          "datasets",
          "resamples",
          "noise",
          "columns");

  private static final Pattern MENTION = Pattern.compile("`([a-zA-Z-]+)(?:=([^`]+))?`");

  private SettingMentions() {}

  /** Returns the message with {@code --label-column} for {@code `labelColumn`}, and so on. */
  public static String asFlags(String message) {
    return MENTION.matcher(message).replaceAll(mention -> Matcher.quoteReplacement(flag(mention)));
  }

  private static String flag(MatchResult mention) {
    String name = mention.group(1);
    if (!NAMES.contains(name)) {
      return mention.group();
    }
    String words = name.equals("decimalMark") ? "decimal" : name.replaceAll("[A-Z]", "-$0");
    return "--"
        + words.toLowerCase(Locale.ROOT)
        + (mention.group(2) == null ? "" : " " + forShell(mention.group(2)));
  }

  private static String forShell(String value) {
    return value.matches("[\\w,.-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
  }
}
