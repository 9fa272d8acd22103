package org.proximityforest.data.internal.reading;

import static org.proximityforest.data.internal.Quotes.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Judges a guess at the label's column by the classes that came of it. */
public final class GuessCheck {
  /** Fewer series than this have odd classes by chance. */
  private static final int TELLING_SERIES = 6;

  private static final double NEARLY_ALL = 0.8;
  private static final int FEWEST_IN_A_TRUE_CLASS = 3;

  /** The UCR archive has a dataset with one series in each of the classes 1 to 18. */
  private static final int MOST_NUMBERED_SINGLES = 50;

  private final Map<String, Integer> sizes = new LinkedHashMap<>();
  private final Planning planning;
  private int count;

  public GuessCheck(Planning planning) {
    this.planning = planning;
  }

  void add(String label) {
    count++;
    sizes.merge(label, 1, Integer::sum);
  }

  /** Returns why the guess is probably wrong, with the way to settle it. */
  Optional<String> doubt() {
    Map<String, String> description = planning.description();
    // A test file may hold any of the classes, in any numbers.
    if (!description.containsKey(Source.GUESS)
        || planning.options.expectedShape != null
        || count < TELLING_SERIES) {
      return Optional.empty();
    }
    String guess = "with the labels from " + description.get("label");
    String first = sizes.keySet().iterator().next();
    if (sizes.size() == 1) {
      return Optional.of(
          guess
              + ", all series are of the one class "
              + quote(first)
              + "; name the label's column with `labelColumn`");
    }
    if (sizes.size() >= NEARLY_ALL * count && !areNumbered()) {
      return Optional.of(
          guess
              + ", "
              + count
              + " series fall into "
              + sizes.size()
              + " classes; name the label's column with `labelColumn` or, if each series is a column, pass `layout=columns`. To predict a number, pass `regression`");
    }
    boolean mayBeHeader =
        planning.options.header == null && "none".equals(description.get("header"));
    if (mayBeHeader
        && sizes.getOrDefault(first, 0) == 1
        && sizes.values().stream().skip(1).allMatch(size -> size >= FEWEST_IN_A_TRUE_CLASS)) {
      return Optional.of(
          "only the first row has the label "
              + quote(first)
              + ", so it may be a header; say whether it is with `header=yes` or `header=no`");
    }
    return Optional.empty();
  }

  private boolean areNumbered() {
    return count < MOST_NUMBERED_SINGLES
        && sizes.keySet().stream()
            .allMatch(label -> label.matches("\\d\\d?") && Integer.parseInt(label) <= count);
  }
}
