package org.proximityforest.forest.internal.pool;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.proximityforest.data.DataException;
import org.proximityforest.data.internal.Labels;
import org.proximityforest.internal.settings.Decimals;

/**
 * How much the votes for each class count. At most one of the three ways is used.
 *
 * @param balanced whether each class weighs in inverse proportion to its size
 * @param byLabel the weights of some classes; the others weigh 1
 * @param inOrder a weight for every class, in label order
 */
public record ClassWeights(
    boolean balanced, SortedMap<String, Double> byLabel, List<Double> inOrder) {
  public static final double LEAST = 1e-12;
  public static final double GREATEST = 1e12;

  public static final ClassWeights EQUAL = new ClassWeights(false, new TreeMap<>(), List.of());
  public static final ClassWeights BALANCED = new ClassWeights(true, new TreeMap<>(), List.of());

  /** What a label must not hold in a specification, and the escapes for them. */
  private static final String[][] ESCAPES = {
    {"%", "%25"},
    {":", "%3A"},
    {",", "%2C"},
    {"\t", "%09"},
    {"\n", "%0A"},
    {"\r", "%0D"},
    {";", "%3B"}
  };

  public static ClassWeights of(Map<String, Double> weights) {
    SortedMap<String, Double> sorted = new TreeMap<>(Labels.ORDER);
    weights.forEach((label, weight) -> sorted.put(label, checked(weight)));
    return new ClassWeights(false, sorted, List.of());
  }

  public boolean areEqual() {
    return !balanced && byLabel.isEmpty() && inOrder.isEmpty();
  }

  private static double checked(double weight) {
    if (!(weight >= LEAST && weight <= GREATEST)) {
      throw new IllegalArgumentException(
          "`class-weights` must be from 1e-12 to 1e12, but one is " + weight);
    }
    return weight;
  }

  /**
   * Reads {@code none}, {@code balanced}, or a list such as {@code rare=5,common=1} or {@code 5,1}.
   */
  static ClassWeights parse(String text) {
    if (text.equals("none") || text.equals("balanced")) {
      return text.equals("none") ? EQUAL : BALANCED;
    }
    Map<String, Double> byLabel = new HashMap<>();
    List<Double> inOrder = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      int equals = item.lastIndexOf('=');
      Double weight = Doubles.tryParse(item.substring(equals + 1).strip());
      if (weight != null && equals < 0) {
        inOrder.add(checked(weight));
      } else if (weight == null
          || byLabel.put(unescape(item.substring(0, equals).strip()), weight) != null) {
        throw unreadable(text);
      }
    }
    if (!inOrder.isEmpty() && !byLabel.isEmpty()) {
      throw unreadable(text);
    }
    return inOrder.isEmpty()
        ? of(byLabel)
        : new ClassWeights(false, new TreeMap<>(), List.copyOf(inOrder));
  }

  private static IllegalArgumentException unreadable(String text) {
    return new IllegalArgumentException(
        "`class-weights` takes balanced, or a list such as rare=5,common=1 that has each class at most once, but is '"
            + text
            + "'");
  }

  /** Returns what {@link #parse} reads. */
  public String text() {
    StringJoiner items = new StringJoiner(",").setEmptyValue(balanced ? "balanced" : "none");
    byLabel.forEach((label, weight) -> items.add(escape(label) + "=" + Decimals.plain(weight)));
    inOrder.forEach(weight -> items.add(Decimals.plain(weight)));
    return items.toString();
  }

  private static String escape(String label) {
    String escaped = label;
    for (String[] escape : ESCAPES) {
      escaped = escaped.replace(escape[0], escape[1]);
    }
    return escaped;
  }

  private static String unescape(String text) {
    String label = text;
    for (int i = ESCAPES.length - 1; i >= 0; i--) {
      label = label.replace(ESCAPES[i][1], ESCAPES[i][0]);
    }
    return label;
  }

  /** Returns the weights that were given, by a model's own labels. Balanced ones were not. */
  public Map<String, Double> listed(List<String> classes) {
    Map<String, Double> listed = new LinkedHashMap<>();
    byLabel.forEach(
        (label, weight) -> listed.put(classes.get(Labels.indexOf(classes, label)), weight));
    inOrder.forEach(weight -> listed.put(classes.get(listed.size()), weight));
    return listed;
  }

  /** Returns the weight of each of the training data's classes, or none if they are equal. */
  public List<Double> resolve(List<String> classes, int[] classOf) {
    long[] sizes = new long[classes.size()];
    for (int row = 0; balanced && row < classOf.length; row++) {
      sizes[classOf[row]]++;
    }
    return resolveBySizes(classes, sizes);
  }

  /** The same, given how many series each class has. */
  public List<Double> resolveBySizes(List<String> classes, long[] sizes) {
    if (areEqual()) {
      return List.of();
    }
    if (!inOrder.isEmpty() && inOrder.size() != classes.size()) {
      throw new DataException(
          "there are "
              + classes.size()
              + " classes, but `class-weights` has "
              + inOrder.size()
              + " weights");
    }
    double[] weights = new double[classes.size()];
    long total = Arrays.stream(sizes).sum();
    Arrays.setAll(
        weights,
        c ->
            balanced
                ? total / ((double) weights.length * sizes[c])
                : inOrder.isEmpty() ? 1 : inOrder.get(c));
    byLabel.forEach(
        (label, weight) -> {
          int index = Labels.indexOf(classes, label);
          if (index < 0) {
            throw new DataException(
                "`class-weights` names '" + label + "', but no training series has that label");
          }
          weights[index] = weight;
        });
    return List.copyOf(Doubles.asList(weights));
  }
}
